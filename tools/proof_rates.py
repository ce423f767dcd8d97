"""Measure how well `nairi proof` catches one wrong digit: python -m tools.proof_rates"""

import random
from decimal import Decimal

import nairi
from nairi.proofing.lattice import Verdict, prove

_TRIALS = 2_000
_SEED = 1967


def _corrupted(text: str, chance: random.Random) -> Decimal:
    """Return the number with one digit changed."""
    place = chance.choice([index for index, char in enumerate(text) if char.isdigit()])
    digit = chance.choice([each for each in "0123456789" if each != text[place]])
    return Decimal((text[:place] + digit + text[place + 1 :]).replace(",", "."))


def main() -> None:
    chance = random.Random(_SEED)
    program = nairi.parse("1 Введем a b\n2 Вычислим c = a/b\n3 Печатаем с 9 знаками c\n4 идти к 1")
    print("| Size of the value | Caught | Caught, with one repair only |\n|---|---:|---:|")
    for power in range(-2, 5):
        # Quotients, so that the values fill all 27 bits, as computed ones do.
        inputs = []
        for _ in range(_TRIALS):
            divisor = chance.uniform(1, 10)
            inputs += [divisor * 10 ** (power + chance.random()), divisor]
        values = nairi.run(program, inputs)
        proofs = [(value.text, prove(_corrupted(value.text, chance))) for value in values]
        caught = len([text for text, proof in proofs if proof.verdict is Verdict.IMPOSSIBLE])
        unique = len([text for text, proof in proofs if proof.repairs == (text,)])
        size = f"{10.0**power:g} to {10.0 ** (power + 1):g}".replace(".", ",")
        print(f"| {size} | {100 * caught / _TRIALS:.0f} % | {100 * unique / _TRIALS:.0f} % |")


if __name__ == "__main__":
    main()
