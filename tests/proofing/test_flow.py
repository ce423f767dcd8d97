from tests.support.listings import findings


def test_a_variable_set_on_one_path_only():
    listing = "1 Введем a\n2 если a>0 идти к {}\n3 допустим b=1\n4 Печатаем с 9 знаками b"
    assert findings(listing.format(4)) == ["4 warning: b can be read here before it has a value"]
    assert findings(listing.format(3)) == []


def test_a_gap_matters_only_where_lines_count_by_ones():
    def numbered(*numbers):
        return findings("\n".join(f"{number} останов" for number in numbers))

    assert numbered(1, 2, 4, 5) == ["3 note: line 3 is missing from the numbering"]
    assert numbered(10, 20, 30) == []
