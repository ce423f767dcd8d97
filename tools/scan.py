"""Set listings in type, and read them with Tesseract: python -m tools.scan COLLECTION

It needs ImageMagick with Pango, Tesseract with Russian, and the typefaces named below.
"""

import json
import os
import random
import subprocess
import sys
from collections.abc import Iterator
from itertools import cycle, product

from nairi.text.alphabet import CYRILLIC, GREEK
from tools.corpus import SCANS, Page, sound

_TUNING_TYPEFACES = (
    "DejaVu Sans Mono, Liberation Serif, Liberation Mono, DejaVu Serif, Nimbus Mono PS, "
    "Liberation Sans, CMU Concrete, Nimbus Roman, DejaVu Sans"
)
# The listings and the typefaces of each collection. No two collections share either.
_COLLECTIONS = {
    "tuning": (
        "beam quad simpson pendulum newton spring circuit point-contact rounding "
        "novikov-efficiency bevel-gear-1 bevel-gear-2",
        _TUNING_TYPEFACES,
    ),
    "held-out-1": (
        "triangle pipe shot series shaft regression belt hyperboloid-film bevel-gear-3",
        "CMU Typewriter Text, C059, Open Sans, Linux Libertine O, Roboto",
    ),
    "held-out-2": (
        "orbit vessel lens loan crank cooling channel pressure-angle bevel-gear-patch",
        "Noto Sans Mono, Old Standard TT, Carlito, P052, URW Bookman",
    ),
    "held-out-3": (
        "cone damping bisection screw nozzle wall decay cable",
        "Fira Code, Gentium Plus, Linux Biolinum O, CMU Serif, URW Gothic",
    ),
}
# What ImageMagick does to the page.
_QUALITIES = {
    "clean": "",
    "copy": "-rotate 0.4 -resize 65% -blur 0x0.9 -seed 1967 -attenuate 0.6 +noise Gaussian "
    "-colorspace Gray -threshold 66%",
}
_LETTERS = [*"abcdefghijklmnopqrstuvwxyz" * 2, *GREEK.values(), *CYRILLIC.values()]
_SPECIMEN_ROWS = 120
# Those that the kept specimens were set with. One more would change every random statement, and
# the statements would no longer be what scans/specimens.json is a reading of.
_SPECIMEN_FUNCTIONS = (
    "√",
    "sin",
    "cos",
    "tg",
    "ctg",
    "arcsin",
    "arccos",
    "arctg",
    "exp",
    "ln",
    "lg",
)


def scanned(rows: list[str], typeface: str, quality: str) -> list[str]:
    """Return the rows as Tesseract reads them from a picture.

    It fails if the typeface is missing.
    """
    subprocess.run(["fc-list", "--quiet", typeface], check=True)
    text = "\n".join(rows).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    # ImageMagick undoes one level of escapes before Pango sees the text.
    markup = f'<span font="{typeface}, 11" line_height="1.3">{text.replace("&", "&amp;")}</span>'
    setting = ["convert", "-density", "300", f"pango:{markup}", "-bordercolor", "white"]
    setting += ["-border", "60", *_QUALITIES[quality].split(), "png:-"]
    image = subprocess.run(setting, capture_output=True, check=True).stdout
    reading = subprocess.run(
        ["tesseract", "-", "-", "-l", "rus+eng", "--psm", "6"],
        input=image,
        env=os.environ | {"OMP_THREAD_LIMIT": "1"},
        capture_output=True,
        check=True,
    )
    return [row for row in reading.stdout.decode().splitlines() if row.strip()]


def _formula(chance: random.Random, depth: int) -> str:
    """Return a random formula, in which any sign of the language may occur."""
    # A choice that is repeated in a list is so much the likelier.
    if not depth:
        number = chance.choice(["", "", "", "{0}", "{0},{1}", "{1}"])
        letters = chance.choices([*_LETTERS, *"ππππ"], k=chance.randint(1, 2))
        power = chance.choice(["", "", "", "", "", "", *"²²²²³³⁴⁵⁶"])
        return number.format(chance.randrange(10), chance.randrange(100)) + "".join(letters) + power
    left, right = _formula(chance, depth - 1), _formula(chance, chance.randrange(depth))
    form = chance.choice(["{0}+{1}", "{0}-{1}", "{0}/{1}", "({0}-{1})²", "√({0}+{1})", "{0}/√{1}"])
    form = chance.choice([form, form, form, "{0}({2} {1})"])
    return form.format(left, right, chance.choice(_SPECIMEN_FUNCTIONS))


def specimen(seed: str) -> list[str]:
    """Return random statements, from which the confusions are counted."""
    chance, rows = random.Random(seed), []
    for number in range(1, _SPECIMEN_ROWS + 1):
        letters = chance.sample(_LETTERS, 6)
        assignment = f"Вычислим {letters[0]} = {_formula(chance, 2)}"
        listed = f"Введем {' '.join(letters)}"
        test = f"если {letters[0]} {chance.choice('<≤≤=≠≥>')} {_formula(chance, 0)} идти к {number}"
        rows.append(f"{number} {chance.choice([assignment] * 6 + [listed, test])}")
    return rows


def _specimens() -> Iterator[Page]:
    """Scan a page of random statements in each typeface and quality. It has no printout."""
    for typeface, quality in product(_TUNING_TYPEFACES.split(", "), _QUALITIES):
        name = f"{typeface} {quality}"
        yield Page(name, typeface, quality, scanned(specimen(name), typeface, quality), [])


def _pages(names: str, typefaces: str) -> Iterator[Page]:
    """Scan each listing and its printout in each quality, in the typefaces by turns."""
    pages = product(names.split(), _QUALITIES)
    for (name, quality), typeface in zip(pages, cycle(typefaces.split(", "))):
        listing, printout = (scanned(rows, typeface, quality) for rows in sound(name))
        yield Page(name, typeface, quality, listing, printout)


def main(collection: str) -> None:
    pages = _specimens() if collection == "specimens" else _pages(*_COLLECTIONS[collection])
    text = json.dumps([page._asdict() for page in pages], ensure_ascii=False, indent=0)
    (SCANS / f"{collection}.json").write_text(f"{text}\n", "utf-8")


if __name__ == "__main__":
    main(sys.argv[1])
