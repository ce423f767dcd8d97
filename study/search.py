"""Choose a model from some of the listings, seeing nothing of the others."""

from collections.abc import Collection

from study.choices import MENU, PLAIN, Hypothesis
from study.printouts import score, values

BEAM_WIDTH = 24
ROUNDS = 9
RULE = f"""\
A model earns a point for each identical value and one for each close value (within 1e-7
relative or the last digit). Ties go to fewer departures from the plain machine, then to the
menu's order. Each search starts from the plain machine and changes one choice at a time for
{ROUNDS} rounds, going on from the best {BEAM_WIDTH} new models. It is not exhaustive."""


def choose(parts: tuple[str, ...], choices: Collection[str]) -> Hypothesis:
    """Return the best model that the search finds for these parts, changing only these choices."""

    def rank(model: Hypothesis) -> tuple[int, int, list[int]]:
        """Return the model's rank, which is lower for a better model."""
        close = [value for value in values(model, parts) if value.close]
        points = score(model, parts) + len(close)
        places = [options.index(getattr(model, name)) for name, options in MENU.items()]
        return -points, len(model.departures()), places

    beam, visited = [PLAIN], {PLAIN}
    for _ in range(ROUNDS):
        neighbours = {new for old in beam for choice in choices for new in old.alternatives(choice)}
        beam = sorted(neighbours - visited, key=rank)[:BEAM_WIDTH]
        visited.update(beam)
    return min(visited, key=rank)
