"""The process itself: how it starts, and what it does with odd standard streams."""

import subprocess
import sys

import pytest

from tests.support.project import NAIRI


def in_a_shell(script, *arguments):
    """Run the script, in which "$@" is the command."""
    command = ["sh", "-c", script, "sh", *NAIRI, *arguments]
    return subprocess.run(command, capture_output=True, text=True, timeout=120)


def test_a_closed_input_is_an_input_that_has_ended():
    done = in_a_shell('"$@" <&-', "run", "squares")
    assert done.returncode == 2
    assert done.stderr.endswith("is wanted, but the input has ended\n")


@pytest.mark.parametrize(
    ("line", "arguments"), [("", ["run", "squares"]), ("# 1", ["run", "squares"]), ("#", [])]
)
def test_an_endless_pipe_with_no_numbers_is_refused(line, arguments):
    done = in_a_shell(f"yes '{line}' | \"$@\"", *arguments)
    assert done.returncode == 2
    assert done.stderr.endswith("lines in a row hold no number\n")


def test_an_endless_pipe_of_faulty_answers_is_refused():
    done = in_a_shell('yes 1x | "$@"', "replay", "--interactive")
    assert (done.returncode, "lines in a row held no answer" in done.stderr) == (2, True)


def test_ctrl_c_while_the_modules_load_ends_in_silence():
    program = """if True:
        import signal, sys
        from nairi.__main__ import main

        def interrupt(event, details):
            if event == "import" and details[0] == "click":
                signal.raise_signal(signal.SIGINT)

        # A test run in the background inherits an ignored Ctrl-C.
        signal.signal(signal.SIGINT, signal.default_int_handler)
        sys.addaudithook(interrupt)
        main()"""
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, input=b"")
    assert (done.returncode, done.stdout, done.stderr) == (130, b"", b"")
