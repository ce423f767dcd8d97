"""Listings as a PDF, a word processor or a scanner leaves them."""

import pytest

import nairi
from tests.support.listings import FRAME, findings, with_formula


@pytest.mark.parametrize(
    ("listing", "printed"),
    [
        (FRAME.format("Вычис\xadлим x\u200b = a+\u200eb\u2060"), "5,00"),
        (FRAME.format("В ы ч и с л и м  x = a+b"), "5,00"),
        ("а п\n1 0  В в е д е м x\n1 1 П е ч а т а е м  с 2  з н а к а м и x", "2,00"),
        ("1 BBEДEM a b\n2 BЫЧИCЛИM x = a+b\n3 ПEЧATAEM C 2 3HAKAMИ x", "5,00"),
        ("1 Bвeдeм x\n2 ecлu x != 3 и д т и k 4\n3 koнчaeм\n4 neчатаем c 1 знakaмu x", "2,0"),
        *[(with_formula(each), "6,28") for each in ("𝜋𝑎", "𝛑𝐚", "π\u2062𝘢", "πａ")],
        *[(with_formula(f"a{sign}b"), "0,66") for sign in "÷∕⁄:"],
        *[(with_formula(f"a{sign}b"), "6,00") for sign in "∗∙•✕×"],
        *[(with_formula(f"a{sign}3"), "8,00") for sign in "ˆ↑＾"],
        *[(with_formula(each), "0,50") for each in (".25a", ",25a", "a*.25", "1./a", "(1,)/a")],
    ],
)
def test_what_has_one_meaning_is_read(listing, printed):
    assert nairi.run(nairi.parse(listing), "2 3")[0].text == printed
    assert [each for each in findings(listing) if "note" not in each] == []
