"""The hint and the answer that each question of the lesson offers."""

from nairi.dialogues.talk import Choice
from nairi.text.words import say

HINT = "h"
# р is on the H key of a Russian keyboard, and п begins «подсказка».
_HINT_KEYS = (HINT, "hint", "р", "п", "подсказка")


def helps() -> list[Choice]:
    """Return the buttons that ask for a hint and for the answer."""
    return [Choice(say("Hint"), HINT), Choice(say("Show the answer"))]


def asks_for_a_hint(answer: str) -> bool:
    return answer.lower() in _HINT_KEYS
