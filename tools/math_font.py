"""Cut nairi/views/render/math.woff2 from STIX Two Math.

    pip install fonttools brotli
    npm pack @fontsource/stix-two-math@5.3.0 && tar xf fontsource-stix-two-math-5.3.0.tgz
    python -m tools.math_font package/files/stix-two-math-latin-400-normal.woff2

A formula needs a font with a MATH table, or its roots and brackets do not grow. The font's licence
is math-font-licence.txt, beside it.
"""

import string
import sys
from pathlib import Path

from fontTools.pens.recordingPen import DecomposingRecordingPen
from fontTools.pens.transformPen import TransformPen
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.subset import Options, Subsetter
from fontTools.ttLib import TTFont

from nairi.text.alphabet import CYRILLIC, GREEK

TARGET = Path(__file__).parents[1] / "nairi/views/render/math.woff2"
SIGNS = " ,()[]Σ+−⋅=≈≠<>≤≥√→\N{INVISIBLE TIMES}"
# What a browser puts for a Latin or Greek letter. The italic h stands apart in Unicode.
ITALICS = [*range(0x1D434, 0x1D468), 0x210E, *range(0x1D6FC, 0x1D715)]
SLANT = 0.22


def slant_cyrillic(font: TTFont) -> None:
    """Slant the Cyrillic letters, because an upright з passes for 3.

    A true italic is no cure: its и is u, its т is m, and its п is n.
    """
    glyphs, slanted = font.getGlyphSet(), {}
    for letter in CYRILLIC.values():
        name = font.getBestCmap()[ord(letter)]
        glyphs[name].draw(outline := DecomposingRecordingPen(glyphs))
        outline.replay(TransformPen(pen := TTGlyphPen(None), (1, 0, SLANT, 1, -20, 0)))
        slanted[name] = pen.glyph()
    for name, glyph in slanted.items():
        font["glyf"][name] = glyph
        glyph.recalcBounds(font["glyf"])
        font["hmtx"][name] = font["hmtx"][name][0] + 50, glyph.xMin


def main(source: str) -> None:
    font = TTFont(source, recalcTimestamp=False)
    letters = string.ascii_lowercase + "".join((GREEK | CYRILLIC).values())
    subsetter = Subsetter(Options(hinting=False, layout_features=[], name_IDs=["*"]))
    subsetter.populate(text=letters + string.digits + SIGNS, unicodes=ITALICS)
    subsetter.subset(font)
    slant_cyrillic(font)
    # A changed font must not pass for the original.
    for record in font["name"].names:
        if record.nameID in (1, 3, 4, 6):
            record.string = "NairiMath"
    font.save(TARGET)


if __name__ == "__main__":
    main(sys.argv[1])
