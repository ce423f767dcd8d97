"""Print the study. The exit status is 1 if the search no longer picks the recorded models."""

import argparse
import sys
from collections.abc import Collection

from nairi.arithmetic.models import MATCHES_WHEN_HELD_OUT
from study.choices import ADOPTED, BEST_FIT, MENU, PLAIN, Hypothesis
from study.printouts import PARTS, Value, score, values
from study.search import RULE, choose

CAVEAT = """\
The menu and the rule were themselves drawn up while looking at all 31 values. So the fitted
score is a fit, and even the held-out score is optimistic. On a menu this long, a choice that
gains a single value may well do so by chance. IV's value counts as corrected."""


def describe(model: Hypothesis) -> str:
    return "; ".join(f"{name}: {option}" for name, option in model.departures().items()) or "plain"


def tally(results: list[Value]) -> str:
    identical = [value for value in results if value.identical]
    close = [value for value in results if value.close]
    return f"{len(identical)} of {len(results)} identical, {len(close)} close"


def mark(value: Value) -> str:
    """Return the sign for a value that another choice has changed: + gained, - lost but close, !
    far."""
    if value.identical:
        return "+"
    return "-" if value.close else "!"


def report_fit(model: Hypothesis) -> None:
    results = values(model)
    print(f"\nBest model: {describe(model)}")
    print(f"Fitted: {tally(results)}\n\nMisses (published, model, relative)")
    for value in results:
        if not value.identical:
            size = value.printed / value.published - 1
            print(f"  {value.label:8}{value.published:15f}{value.printed:15f}  {size:+.1e}")


def report_choices(model: Hypothesis) -> None:
    print("\nEach choice changed alone: its score, and the values gained (+), lost (-) or far (!)")
    for choice in MENU:
        print(f"{choice}: {getattr(model, choice)}")
        for other in model.alternatives(choice):
            changes = [
                mark(after) + after.label
                for before, after in zip(values(model), values(other), strict=True)
                if (before.identical, before.close) != (after.identical, after.close)
            ]
            verdict = " ".join(changes) or "no value decides"
            print(f"  {getattr(other, choice):<19}{score(other):3}  {verdict}")


def report_held_out(choices: Collection[str]) -> int:
    """Print how each listing fares when it is left out of the fit. Return the total score."""
    print("\nHeld out: chosen on three listings, scored on the fourth")
    results = []
    for part in PARTS:
        model = choose(tuple(other for other in PARTS if other != part), choices)
        unseen = values(model, (part,))
        results += unseen
        print(f"  {part:4}{score(model, (part,)):2} of {len(unseen):2}  {describe(model)}")
    print(f"Held out: {tally(results)}")
    return sum(value.identical for value in results)


def main() -> int:
    argparse.ArgumentParser(prog="python -m study", description=__doc__).parse_args()
    print(RULE, CAVEAT, sep="\n\n")
    print(f"\nThe plain machine, with nothing fitted: {tally(values(PLAIN))}")
    print("\n== Adopted: each operation rounds its exact result once, which is fast to emulate")
    once_rounded = MENU.keys() - {"guard_bits"}
    report_fit(adopted := choose(PARTS, once_rounded))
    report_choices(adopted)
    held_out = report_held_out(once_rounded)
    print("\n== Not adopted: addition may also lose bits in alignment")
    report_fit(best_fit := choose(PARTS, MENU))
    report_held_out(MENU)
    if held_out != MATCHES_WHEN_HELD_OUT:
        print("This is not the held-out score in nairi/arithmetic/models.py", file=sys.stderr)
        return 1
    if (adopted, best_fit) == (ADOPTED, BEST_FIT):
        return 0
    print("These are not the models recorded in study/choices.py", file=sys.stderr)
    return 1


if __name__ == "__main__":
    sys.exit(main())
