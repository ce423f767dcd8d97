"""A dialogue as the page gets it: plain items, a stretch at a time."""

from nairi import NairiError
from nairi.dialogues.talk import Choice, Echo, Entered, Keys, Question, Working, tell
from nairi.machine.events import Printed, Value
from nairi.page.talking import Conversation
from nairi.views.view import Paper, Paragraph, Typed
from tests.support.markup import words
from tests.support.page_calls import END


def items_of(*steps):
    return Conversation(tell(steps)).advance()


def test_a_question_with_all_that_it_offers():
    question = Question(
        " a: ",
        ["why"],
        [Paragraph("look")],
        choices=[Choice("Yes", "y")],
        draft=("1 (", 2),
    )
    [item] = items_of(question)
    assert words(item.pop("context")) == "look"
    assert item == {
        "kind": "question",
        "label": "a:",
        "boxes": [""],
        "draft": ("1 (", 2),
        "can_explain": True,
        "wants_code": False,
        "choices": [{"label": "Yes", "answer": "y"}],
    }


def test_a_question_has_a_box_only_where_there_is_something_to_type():
    [buttons], [two] = items_of(Question("a", label="")), items_of(Question("a", boxes=["x", "y"]))
    assert (buttons["boxes"], buttons["can_explain"], buttons["draft"]) == ([], False, ("", 0))
    assert two["boxes"] == ["x", "y"]
    [yes_or_no] = Conversation(Keys().agrees(" Sure?", "")).advance()
    assert (yes_or_no["label"], yes_or_no["boxes"]) == ("Sure?", ())


def test_what_is_typed_and_printed_is_shown_but_an_echo_is_not():
    printed = Printed((Value("a", "1,00000000", 1, 1),))
    echo = Echo(Question("a"), "1")
    *items, end = items_of(echo, Entered(Typed("a", "1")), Paper(printed, False), Paragraph("x"))
    assert [words(each["html"]) for each in items] == ["> a 1", "a = 1,00000000", "x"]
    assert end == END


def test_the_page_gets_its_turn_during_long_work_and_long_output():
    assert items_of(Working(), Paragraph("x")) == [{"kind": "working", "done": 0, "total": 0}]
    conversation = Conversation(tell([Paragraph("x")] * 1000))
    assert 10 < len(conversation.advance()) < 1000
    assert conversation.advance(stop=True) == [END]


def test_an_error_ends_the_dialogue_after_what_was_said():
    def failing():
        yield Paragraph("so far")
        raise NairiError("no further")

    *shown, end = Conversation(failing()).advance()
    assert ([words(each["html"]) for each in shown], end) == (["so far", "no further"], END)
