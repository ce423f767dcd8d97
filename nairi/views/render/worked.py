"""A worked line as HTML. Choosing a letter gives it the focus, and views.css shows its origin."""

from nairi.views.render.markup import Html, element, joined
from nairi.views.render.mathml import MARKED_LETTERS, typeset
from nairi.views.render.scripts import scripted
from nairi.views.view import Equation, Origin, Worked


def worked_html(worked: Worked) -> Html:
    equations = map(_equation, worked.equations)
    return element("div.worked", element("code", worked.code), *equations, id=worked.anchor or None)


def _unit(unit: str) -> Html:
    return element("span.unit", scripted(f"\xa0{unit}")) if unit else Html()


def _equation(equation: Equation) -> Html:
    letters = [origin.name for origin in equation.origins]
    members = (element("span", member) for member in _members(equation, letters))
    remark = element("span.note", scripted(equation.remark)) if equation.remark else ""
    return element(
        "div.equation",
        typeset(equation.letter.expression) if equation.letter else element("span"),
        element("div.members", *members, remark),
        *(_origin(place, origin) for place, origin in enumerate(equation.origins)),
        tabindex=0 if letters else None,
    )


def _members(equation: Equation, letters: list[str]) -> list[Html]:
    """Render an equation's formula, its formula with numbers and its result, where it has them."""
    shown = (equation.formula, equation.numbers, equation.result)
    members = [typeset(member.expression, letters) for member in shown if member]
    members[-1] = joined(members[-1], _unit(equation.unit))
    # A typed number is a result with no formula, and stands out without a mark.
    if equation.formula and equation.result:
        members[-1] = element("span.result", members[-1])
    # No = joins a condition to its numbers, so a colon parts them: a > 0: 2 > 0.
    if equation.numbers and not equation.letter:
        members[0] = joined(members[0], ":")
    return members


def _origin(place: int, origin: Origin) -> Html:
    source = scripted(origin.source)
    return element(
        "p.origin",
        typeset(origin.letter.expression + origin.value.expression),
        _unit(origin.unit),
        scripted(f": {origin.meaning}; " if origin.meaning else ": "),
        element("a", source, href=f"#{origin.anchor}") if origin.anchor else source,
        data_origin=place % MARKED_LETTERS,
    )
