"""Small listings, and what the checks find in them."""

import nairi
from nairi.language.listing import read_listing
from nairi.proofing.review import review


def findings(text):
    return [f"{p.row} {p.severity}: {p.message}" for p in review(read_listing(text, "test"))]


THIRDS = nairi.parse("1 Введем a\n2 допустим b=a/3 c=2b\n3 Печатаем с 9 знаками a b c\n4 идти к 1")
A, B, C = "a = 100,000000000", "b = 33,333333492", "c = 66,666666984"
INVERSE = "1 Введем a\n2 Вычислим b = 1/a\n3 Печатаем с 2 знаками b\n4 идти к 1\n"
ENDLESS = "1 допустим k=0\n2 вставим k=k+1\n3 Печатаем с 0 знаками k\n4 идти к 2\n"


FRAME = "ап\n1 Введем a b\n2 {}\n3 Печатаем с 2 знаками x\nисполним 1"


def with_formula(formula):
    return FRAME.format(f"Вычислим x = {formula}")
