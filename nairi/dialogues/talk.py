"""How a dialogue talks to its front.

A dialogue is a generator. It yields a view to have it drawn, and a request to be sent the
answer. A front throws in EOFError where no answer will come, NairiError where a request failed,
and KeyboardInterrupt, at any yield, when the person wants to stop.
"""

from collections import deque
from collections.abc import Callable, Generator, Iterable, Sequence
from typing import Any, NamedTuple, TypeVar

from nairi.library import Listing
from nairi.text.decoding import split_lines
from nairi.text.problems import NairiError
from nairi.text.words import say
from nairi.views.view import Aside, Typed, View, remark

YES, NO = ("y", "yes", "д", "да"), ("n", "no", "н", "нет")
MOST_IDLE_LINES = 200
"""How many lines in a row a script may send without an answer. An endless pipe stops here."""


class Choice(NamedTuple):
    """An answer that a front may offer as a button."""

    label: str
    answer: str = ""


class Question(NamedTuple):
    """A request for text. The answer may run to several lines."""

    prompt: str
    explanation: Sequence[str] = ()
    """The help that is shown when the person types ?."""
    context: Sequence[View] = ()
    """What must be in sight while the person answers."""
    label: str | None = None
    """The label of the box, if it is not the prompt. An empty label means that there is no box."""
    choices: Sequence[Choice] = ()
    boxes: Sequence[str] | None = None
    """A label for each box, where there is not just one. The answer has ; between their texts."""
    wants_code: bool = False
    """Whether the answer is a line of the language."""
    draft: tuple[str, int] = ("", 0)
    """Text that the box starts with, and the cursor's place in it, such as a faulty answer."""
    is_transient: bool = False
    """Whether a front may erase the answered prompt, because the answer is shown in another form.
    """
    giving_up: Sequence[str] = ()
    """The answers that give up and show the right one. A front keeps them from a stray Enter."""

    @property
    def is_shown_to_scripts(self) -> bool:
        """Return whether to echo this question and its answer when the input is piped.

        Only questions with help are echoed: prompts for numbers, but not for a listing's lines.
        """
        return bool(self.explanation)


class Echo(NamedTuple):
    """A question that was answered from pending input, for the front to show with its answer."""

    question: Question
    answer: str


class Working(NamedTuple):
    """A sign of progress, which lets the front redraw or notice an interruption."""

    done: int = 0
    total: int = 0


class Entered(NamedTuple):
    """A number that was typed at a prompt, sent so that a front that erases prompts can show it."""

    typed: Typed


class Open(NamedTuple):
    """A request that the front load the Listing of this name, and send it back."""

    name: str


class Save(NamedTuple):
    """A request to write a file. The answer is False if it exists and may not be replaced."""

    name: str
    text: str
    replace: bool


Request = Question | Echo | Working | Entered | Open | Save
_Result = TypeVar("_Result")
Dialogue = Generator[View | Request, Any, _Result]
Ask = Callable[[Question], Dialogue[str]]


def tell(views: Iterable[View | Request]) -> Dialogue[None]:
    """Yield each view in turn, ignoring replies. `yield from` a list would fail on a reply."""
    for view in views:  # noqa: UP028
        yield view


def opened(name: str) -> Dialogue[Listing]:
    listing: Listing = yield Open(name)
    return listing


class Keys:
    """The source of input lines, from a person or a script, with a queue of lines typed ahead."""

    def __init__(self, is_person: bool = True) -> None:
        self.is_person = is_person
        """False for a script, which cannot answer a question that it did not expect."""
        self.pending: deque[str] = deque()
        """Lines that were pasted ahead or handed back. They answer the next questions."""

    def ask(self, question: Question) -> Dialogue[str]:
        """Ask a question, and return the next input line. A lone ? shows help and asks again."""
        idle_lines = 0
        while True:
            self.check_patience(idle_lines)
            idle_lines += 1
            if self.pending:
                yield Echo(question, line := self.pending.popleft())
            else:
                answer: str = yield question
                line, *rest = split_lines(answer.strip("\r\n"))
                self.pending.extend(filter(str.strip, rest))
            if line.strip() != "?" or not question.explanation:
                return line
            yield from tell(remark(text, "gloss", indent=2) for text in question.explanation)

    def check_patience(self, idle_lines: int) -> None:
        """Raise NairiError once a script has sent too many lines in a row without an answer."""
        if idle_lines >= MOST_IDLE_LINES and not self.is_person:
            raise NairiError(say("{count} lines in a row held no answer", count=MOST_IDLE_LINES))

    def agrees(self, question: str, explanation: str, default: bool = False) -> Dialogue[bool]:
        """Ask a yes-or-no question, and return True for yes. Enter alone gives `default`.

        A person who types another word is asked again. From a script, another word means no.
        """
        choices = say("[Y/n]") if default else say("[y/N]")
        buttons = [Choice(say("Yes"), "y"), Choice(say("No"), "n")]
        prompt = f"{question} {choices} "
        asked = Question(prompt, [explanation], (), question.strip(), buttons, boxes=())
        word = (yield from self.ask(asked)).strip().lower()
        while self.is_person and word not in ("", *YES, *NO):
            yield remark(f"{say('Answer y or n')}.", "bad", indent=2)
            # A new Keys is used, so that lines which were pasted ahead are not used up.
            word = (yield from Keys().ask(asked)).strip().lower()
        return word in YES if word else default


def aside(views: Iterable[View]) -> list[View]:
    return [Aside(view) for view in views]
