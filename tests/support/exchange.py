"""A front with no terminal: it answers from a list, and writes down what was said.

In the record, ◂ stands between a prompt and its answer. ^C and ^D answer as those keys do.
A full record also has, after ▸, what the page would offer for each question.
"""

from types import SimpleNamespace

from nairi.dialogues.talk import Echo, Open, Question, Save
from nairi.library import Listing
from nairi.terminal.layout import rows_of
from nairi.text.problems import NairiError
from nairi.views.view import Aside, Drawing, Plot, View

KEYS = {"^C": KeyboardInterrupt, "^D": EOFError}


def text_of(*views):
    def rows(view):
        inner = view.view if isinstance(view, Aside) else view
        if isinstance(inner, Plot):
            return [f"[plot: {inner.title}]"]
        return ["".join(span.text for span in row).rstrip() for row in rows_of(view, fold=True)]

    return "\n".join(row.replace("\xa0", " ") for view in views for row in rows(view))


def outline_of(*views):
    """Return the views as `text_of` does, but with each picture reduced to its labels."""

    def outline(view):
        match view.view if isinstance(view, Aside) else view:
            case Drawing(title, callouts=callouts):
                labels = [f"{each.term} {each.value}" for each in callouts if each.value]
            case Plot(title, marks=marks):
                labels = [each.label for each in marks if each.label]
            case _:
                return text_of(view)
        return "\n".join([f"[picture: {title}]", *(f"  [{label}]" for label in labels)])

    return "\n".join(map(outline, views))


def controls_of(question):
    draft, cursor = question.draft
    return [
        *(f"▸ button: {label} {answer and '→ ' + answer}" for label, answer in question.choices),
        *(f"▸ box: {label}" for label in question.boxes or ()),
        *([f"▸ to mend: {draft[:cursor]}‸{draft[cursor:]}"] if draft else []),
    ]


def exchange(dialogue, answers, files=None, patience=100_000, in_full=False):
    """Play a dialogue with these answers, and return a record of what was said.

    `answers` is a list, or a function of the question. A run that outlasts `patience` gets Ctrl-C.
    """
    remaining = None if callable(answers) else iter(answers)
    record = SimpleNamespace(rows=[], questions=[], views=[], files=files or {})
    context, reply, waited = (), None, 0
    written = outline_of if in_full else text_of

    def serve(step):
        nonlocal context, waited
        waited += 1
        match step:
            case Question() | Echo():
                question = step if isinstance(step, Question) else step.question
                if question.context and question.context != context:
                    record.rows.append(written(*(context := question.context)))
                    record.views += context
                if isinstance(step, Echo):
                    return record.rows.append(question.prompt + step.answer)
                answer = next(remaining, "^D") if remaining else answers(question)
                record.questions.append(question)
                record.rows += map(str.rstrip, controls_of(question) if in_full else ())
                record.rows.append(f"{question.prompt}◂ {answer}".replace("\n", "⏎").rstrip())
                waited = 0
                if answer in KEYS:
                    raise KEYS[answer]
                return answer
            case Open(name):
                return Listing(name)
            case Save(name, text, replace):
                if is_written := replace or name not in record.files:
                    record.files[name] = text
                return is_written
            case _ if isinstance(step, View):
                record.views.append(step)
                record.rows.append(written(step))
            case _ if waited > patience:
                raise KeyboardInterrupt
        return None

    try:
        while True:
            step = (
                dialogue.throw(reply) if isinstance(reply, BaseException) else dialogue.send(reply)
            )
            try:
                reply = serve(step)
            except (KeyboardInterrupt, EOFError, NairiError) as error:
                reply = error
    except StopIteration as end:
        record.result, record.text = end.value, "\n".join(record.rows) + "\n"
        record.prose = " ".join(record.text.split())
        return record
