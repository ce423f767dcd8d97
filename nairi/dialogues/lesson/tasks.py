"""What a step of the lesson has the student do: answer a question, or write a program."""

from collections.abc import Sequence
from decimal import Decimal

from nairi.dialogues.lesson.hints import asks_for_a_hint, helps
from nairi.dialogues.lesson.own_program import write_a_program
from nairi.dialogues.lesson.quizzes import QUIZZES, Mistake, Quiz
from nairi.dialogues.lesson.quoted import result_text
from nairi.dialogues.lesson.reruns import rerun
from nairi.dialogues.lesson.script import LessonStep, paragraph_of, text_of, wording_of, words
from nairi.dialogues.talk import Ask, Dialogue, Keys, Question, tell
from nairi.gear.analysis.causes import Cause, likely_cause
from nairi.gear.job.operators import published_record
from nairi.machine.events import Fault
from nairi.text.numerals import write_number
from nairi.text.problems import LineError
from nairi.text.typed_numbers import read_several
from nairi.views.gear.slip_wording import cause_words
from nairi.views.view import Paragraph, View

# A result that moves by less than this share is said to be unharmed.
_NOTICEABLE = 0.002


def has_a_task(step: LessonStep) -> bool:
    return "ask" in step or "program" in step


def task_of(
    step: LessonStep, ask: Ask, keys: Keys, context: Sequence[View] = (), granted: str = ""
) -> Dialogue[None]:
    """Run a step's quiz or programming exercise, and then show the step's closing text.

    `context` is shown with each question. `granted` is an answer that is accepted unchecked.
    """
    if "ask" in step:
        yield from _quiz(step, ask, context, granted)
    elif "program" in step:
        yield from write_a_program(ask, keys, context)
    if "after" in step:
        yield paragraph_of(step["after"])


def _quiz(step: LessonStep, ask: Ask, context: Sequence[View], granted: str) -> Dialogue[None]:
    """Ask a step's question until the answer is right, or the student gives up and is shown it."""
    quiz = QUIZZES[step["ask"]]()
    boxes = [text_of(box) for box in step["boxes"]] if "boxes" in step else None
    prompt, how = f"{text_of(step['prompt'])} ", f"{words('not_a_number')} {words('helps')}"
    question = Question(prompt, [how], context, choices=helps(), boxes=boxes, giving_up=[""])
    while answer := (yield from ask(question)):
        if asks_for_a_hint(answer):
            yield Paragraph(text_of(step["hint"]), "gloss")
            continue
        objections = [] if answer == granted else _objections(answer, quiz, step)
        if not objections:
            yield Paragraph(words("right"), "good")
            return
        yield from tell(objections)
        if boxes:
            # Most of the numbers may be right, so the answer is offered again for editing.
            question = question._replace(draft=(answer, len(answer)))
    yield Paragraph(words("answer", answer="; ".join(map(write_number, quiz.right))))


def _objections(answer: str, quiz: Quiz, step: LessonStep) -> list[View]:
    """Check an answer, and return feedback on what is wrong. The list is empty if it is right."""
    try:
        numbers = read_several(answer, len(quiz.right))
    except LineError:
        return [Paragraph(words("not_a_number"), "warning")]
    if len(numbers) != len(quiz.right):
        return [Paragraph(words("count", count=len(quiz.right)), "warning")]
    if not (mistake := quiz.mistake_in(numbers)):
        return []
    diagnosis = _diagnosis(mistake, step)
    if "boxes" in step:
        boxes = "; ".join(text_of(step["boxes"][place]) for place in quiz.slips_in(numbers))
        diagnosis += f" {words('off', boxes=boxes)}"
    objections: list[View] = [Paragraph(diagnosis, "warning")]
    if names := [handover.name for handover in quiz.handovers]:
        objections.append(_effect(dict(zip(names, numbers, strict=True))))
    return objections


def _diagnosis(mistake: Mistake, step: LessonStep) -> str:
    """Return an explanation of a mistake: the step's own, the general one, or else the hint."""
    own_words, paper = step.get("mistake", {}), published_record()
    if mistake.trap:
        return text_of(own_words[mistake.trap])
    cause = likely_cause(mistake.slip, paper) if mistake.slip else None
    # A guess may be another quantity's number by chance, and a misread chart needs the hint.
    if not (mistake.slip and cause) or cause in (Cause.ANOTHER_NUMBER, Cause.MISREAD):
        return f"{words('wrong')} {text_of(step['hint'])}"
    name = cause.name.lower()
    return text_of(own_words[name]) if name in own_words else cause_words(mistake.slip, paper)


def _effect(slips: dict[str, Decimal]) -> Paragraph:
    """Say what results the listings would give for these wrong numbers."""
    wrong, right = rerun(slips), published_record()
    if isinstance(fault := wrong.stop, Fault):
        return Paragraph(words("effect_fault", line=fault.line, listing=fault.program))
    if wrong.stop:
        return Paragraph(words("effect_off_chart"))
    results = ("contact_stress", "film_ratio")
    is_unharmed = all(abs(wrong[name] / right[name] - 1) < _NOTICEABLE for name in results)
    stress, ratio = (result_text(wrong, name) for name in results)
    wording = wording_of("effect_none" if is_unharmed else "effect")
    return paragraph_of(wording, stress=stress, ratio=ratio)
