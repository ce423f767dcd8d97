import pytest

from nairi.text.sorting import alphabetical, path_order


@pytest.mark.parametrize(
    "names",
    [
        ["Ábaco", "beta", "Élodie", "Emil", "Łukasz", "Øyvind", "Zeta", "Анна"],
        ["Ann Lee", "Anna", "Obama", "O'Neil", "Orr"],
        ["Student 9", "student 10"],
        ["Елена", "Ёлкин", "Ершов", "Євген", "Жанна", "Ия", "Іван", "Йосиф", "Яков"],
    ],
)
def test_alphabetical_order(names):
    backwards = names[::-1]
    assert sorted(backwards, key=alphabetical) == names


def test_a_file_comes_before_its_copy():
    paths = ["Ábaco/z.txt", "beta/Ann.txt", "beta/Ann (1).txt", "Zeta/a.txt"]
    backwards = paths[::-1]
    assert sorted(backwards, key=path_order) == paths
