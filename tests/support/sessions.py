"""A listing that echoes its input, and a way to play a session to its end."""

import nairi as api
from tests.support.exchange import exchange

ECHO = api.parse("1 Введем a\n2 Печатаем с 0 знаками a\n3 идти к 1")


def played(session, keys=None, *answers):
    return exchange(session.go_to_the_end(keys), answers).prose
