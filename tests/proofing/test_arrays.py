import pytest

import nairi as api
from tests.support.listings import findings

WARNING = "warning: «a» and «i» are two variables: there are no arrays"


def summing(typed="ai", term="ai", step="i+1"):
    return (
        f"1 допустим s=0 i=1\n2 Введем {typed}\n3 Вычислим s = s+{term}\n4 Вычислим i = {step}\n"
        "5 если i ≤ 3 идти к 2\n6 Печатаем с 0 знаками s"
    )


@pytest.mark.parametrize(
    ("listing", "row"),
    [
        (summing(), 2),
        (summing(step="1+i"), 2),
        (summing(step="i-2"), 2),
        (summing(typed="Ai", term="a(i)"), 2),
        (summing(typed="a", term="a(i)"), 3),
    ],
)
def test_a_counter_after_a_letter_draws_one_warning(listing, row):
    [found] = findings(listing)
    assert found.startswith(f"{row} {WARNING}")


@pytest.mark.parametrize(
    "listing",
    [
        summing(typed="a"),
        summing(typed="ab", term="a(b)"),
        summing(typed="a", term="a(i+1)"),
        "1 Введем ai\n2 Вычислим i = i-1\n3 если i>0 идти к 2\n4 Печатаем с 0 знаками ai",
    ],
)
def test_a_product_with_the_counter_and_a_typed_countdown_draw_none(listing):
    assert findings(listing) == []


def test_a_run_warns_too(nairi, save):
    assert WARNING in nairi("run", save("sum.nairi", summing()), stdin="5 6").err
    assert WARNING in nairi(stdin=f"{summing()}\nrun\n5 6").err
    with pytest.warns(UserWarning, match=WARNING):
        api.run(api.parse(summing()), [5, 6])
