"""Small listings for the API's tests, and ways to see which numbers they were given."""

import pytest

import nairi as api

QUOTIENT = api.parse("1 Введем a b\n2 Вычислим x = a/b\n3 Печатаем с 2 знаками x\n4 идти к 1")


PAIRS = api.parse("1 Введем a b\n2 Печатаем с 3 знаками a b\n3 идти к 1")
APART = api.parse("1 Введем a\n2 Введем b\n3 Печатаем с 3 знаками a b\n4 идти к 1")
strictly = pytest.mark.filterwarnings("error")


def typed(inputs, program=PAIRS):
    return [value.number for value in api.run(program, inputs)]
