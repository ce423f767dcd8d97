"""Suggested repairs."""

from collections.abc import Iterator

from nairi.proofing.repairs import Diagnosis, Suggestion
from nairi.text.words import counted, say
from nairi.views.restoration.collation import differences
from nairi.views.view import Gap, Heading, Marked, Paragraph, View

_MOST_NAMED = 40


def repair_views(diagnosis: Diagnosis) -> Iterator[View]:
    yield from (Gap(), Heading(say("Suggested repairs")))
    if not (diagnosis.faults or diagnosis.still_wrong):
        yield Paragraph(say("None is needed: every value comes out, or is a misprint."))
        return
    if suspects := diagnosis.suspects:
        lines = ", ".join(map(str, suspects[:_MOST_NAMED])) + "…" * (len(suspects) > _MOST_NAMED)
        yield Paragraph(say("The lines that can be at fault first: {lines}.", lines=lines))
    for rivals in diagnosis.faults:
        yield Gap()
        if rivals[1:]:
            yield Paragraph(
                say("These fit equally; the printout cannot choose between them."), "warning"
            )
        for suggestion in rivals:
            yield from _suggestion(suggestion)
    yield Gap()
    if not diagnosis.faults:
        yield Paragraph(say("No repair of one slip makes the values come out."))
    elif diagnosis.still_wrong:
        wrong = counted(diagnosis.still_wrong, "{count} value", "{count} values")
        yield Paragraph(say("Still wrong after that: {values}.", values=wrong))
    else:
        yield Paragraph(say("Then every value comes out. No file has been changed."))
    if diagnosis.is_cut_short:
        yield Paragraph(say("The search stopped at its bound, before it had tried everything."))


def _suggestion(suggestion: Suggestion) -> Iterator[View]:
    values = counted(suggestion.mends, "{count} value", "{count} values")
    yield Paragraph(
        say("Line {line}, mending {values}:", line=suggestion.line, values=values), "strong"
    )
    was, now = differences(suggestion.was, suggestion.statement)
    yield from (Marked(f"  {say('is'):7}", was), Marked(f"  {say('write'):7}", now))
