"""The workflow as a picture of boxes and arrows. It is HTML, not SVG, so that it fits a phone."""

from collections.abc import Sequence
from itertools import groupby

from nairi.text.words import say
from nairi.views.render.markup import Html, element, joined
from nairi.views.render.scripts import scripted
from nairi.views.view import Action, Carried, Turn, Workflow

_CHART = "M1 1v14h14"
_ICONS = {
    "copy": "M3 1h10v14l-2.5-2l-2.5 2l-2.5-2l-2.5 2zM5.5 5h5M5.5 8h5",
    "design": "M1 1v14h14zM4 8.5v3.5h3.5z",
    "table": "M1 2h14v12h-14zM1 6h14M1 10h14M6 2v12",
    "curvatures": "M2 3h4M2 8h8M2 13h12",
    "hertz": f"{_CHART}M3 12q8 0 11-10",
    "oil": f"{_CHART}M4 2q2 9 11 10",
    "verdict": "M2 8l4 5l8-11",
}


def workflow_html(workflow: Workflow) -> Html:
    first_here = next((turn for turn in workflow.turns if turn.is_here), None)
    parts = (
        element(
            "div",
            *(_turn(turn, place == 0, turn is first_here) for place, turn in enumerate(turns)),
        )
        for _, turns in groupby(workflow.turns, lambda turn: turn.part)
    )
    switch = element("label", element("input", type="checkbox"), f" {say('explain each letter')}")
    lanes = (element("b", words) for words in (say("the operator"), say("the machine")))
    caption = element("figcaption", element("b", workflow.title), switch)
    return element("figure.workflow", caption, element("div.lanes", *lanes), *parts)


def strip_html(workflow: Workflow) -> Html:
    """Render the workflow as a one-row summary, which expands into the full diagram."""
    parts = (list(turns) for _, turns in groupby(workflow.turns, lambda turn: turn.part))
    opener = element("span.opener", element("span", say("who does what")))
    row = element("summary", *map(_part_of_the_strip, parts), opener)
    return element("details.strip", row, workflow_html(workflow))


def _part_of_the_strip(turns: list[Turn]) -> Html:
    first = turns[0]
    if first.part:
        name = joined(element("span.numeral", first.part), element("span.title", first.title))
    else:
        name = element("span.title", say("Verdict"))
    actions = (
        element(
            "span.operator-actions",
            *map(_icon, dict.fromkeys(action.kind for action in turn.actions)),
            title="; ".join(action.words for action in turn.actions),
            aria_current="step" if turn.is_here else None,
        )
        for turn in turns
    )
    is_reached = any(turn.is_here for turn in turns)
    return element(
        "span.reached" if is_reached else "span", name, *actions, title=first.title or None
    )


def _icon(kind: str) -> Html:
    return element("svg", element("path", d=_ICONS[kind]), viewBox="0 0 16 16", aria_hidden="true")


def _turn(turn: Turn, opens_a_part: bool, says_here: bool) -> Html:
    here = element("b.here", say("you are here")) if says_here else ""
    person = element("div.person", here, *map(_action, turn.actions))
    machine = element(
        "div.machine",
        element("b", turn.title) if opens_a_part else "",
        say("{lines} print", lines=turn.lines),
        _carried(turn.printed),
    )
    current = "step" if turn.is_here else None
    return element("div.turn", person, machine if turn.part else "", aria_current=current)


def _action(action: Action) -> Html:
    words = element("div", action.words, _carried(action.carried))
    return element("div.operator-action", _icon(action.kind), words)


def _carried(carried: Sequence[Carried]) -> Html:
    items = (
        element(
            "span.carried.named" if is_named else "span.carried",
            element("code", letters),
            element("span", scripted(f" {meaning}")),
            title=meaning,
        )
        for letters, meaning, is_named in sorted(carried, key=lambda each: each.is_named)
    )
    return joined(": ", element("span.letters", *(joined(item, " ") for item in items)))
