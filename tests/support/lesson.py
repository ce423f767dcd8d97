"""The lesson's steps, and answers to its questions."""

from nairi.dialogues.lesson.script import all_steps
from nairi.dialogues.lesson.tasks import task_of
from nairi.dialogues.talk import Keys
from tests.support.exchange import exchange

STEPS = all_steps()

# By step: wrong answers with some words of the reply that each must get, then the right one.
ANSWERS = {
    "precedence": ({"18": "modern languages", "two": "Type numbers", "2 2": "wanted here: 1"}, "2"),
    "radians": (
        {"20": "Those are degrees", "0,3": "too few figures", "0,45": "Not quite. Multiply 20"},
        "0.349",
    ),
    "table": ({"0,17": "wrong row or column", "2,21": "the ratio itself"}, "0,16"),
    "copy": (
        {"0,000866": "a power of ten", "866,97": "ж, the force", "0": "stopped at line 35"},
        "0,000086666",
    ),
    "sorting": (
        {
            "0,0244 0,0126 -0,0214 0,0692": "in the wrong order",
            "-0,0214 0,0692 0,0126 0,0244": "not on figure 1",
            "0,0126 0,0244 0,0214 0,0692": "the wrong sign",
            "0,01 0,02 -0,02 0,07": "too few figures",
            "0,0127 0,0244 -0,0214 0,0692": "Not quite",
        },
        "0,0126 0,0244 -0,0214 0,0692",
    ),
    "hertz": ({"9,9 0,324 0,253": "the wrong curve", "8 0,3 0,3": "halfway"}, "10 0.25 0.32"),
    "oil": ({"4,109": "in millionths", "0,000005266": "what the gear needs"}, "4,109·10⁻⁶"),
    "regime": ({"2": "We aimed at 3"}, "1"),
    "other-oil": ({"2,42": "the old oil"}, "3,4"),
    "double-torque": ({"272": "The force doubles", "178": "Not quite"}, "171"),
    "double-speed": ({"4,84": "Not quite double"}, "4,1"),
}


def reply_to(name, answer):
    keys = Keys()
    return exchange(task_of(STEPS[name], keys.ask, keys), [answer, ""]).prose
