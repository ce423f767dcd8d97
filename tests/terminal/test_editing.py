from tests.support.terminal import READY


def test_completion_history_and_a_fault_marked_in_place(terminal):
    session = terminal()
    session.prompt(READY)
    for keys, seen in (("1 comp\t", "1 Вычислим"), ("\\zh\t", "ж"), ("=(2\r", "never closed")):
        session.keys(keys)
        session.see(seen)
    session.keys("\x05)\r")
    session.answer(READY, ":list")
    session.see("ап\n1 Вычислим ж=(2)")
    session.prompt(READY)
    session.keys("\x1b[A\x1b[A")
    session.see("ап\n1 Вычислим ж=(2)\nнаири> 1 Вычислим ж=(2)")


def test_an_unmarked_paste_survives_a_faulty_line(terminal):
    session = terminal()
    session.answer(READY, "A title\rап\r1 let a=2\r2 let b=(\r3 print 0 a\rrun")
    session.see("a = 2")
    assert "never closed" in session.text


def test_a_history_that_cannot_be_kept_stops_nothing(terminal, tmp_path):
    (tmp_path / "nairi" / "history").mkdir(parents=True)
    session = terminal(XDG_STATE_HOME=str(tmp_path))
    session.answer(READY, ":eval 1+1")
    session.see("= 2,000")
    session.answer(READY, ":quit")
    assert session.exit_status() == 0
