"""The language on one screen, and each of its words with an example."""

from collections.abc import Iterator

from nairi.arithmetic.printing import printed
from nairi.language import absent, keywords
from nairi.language.parser import parse_formula
from nairi.machine.evaluation import evaluate
from nairi.text.alphabet import CYRILLIC, GREEK, fold, plain
from nairi.text.words import say
from nairi.views.view import Heading, Paragraph, Table, Verbatim, View


def language_help() -> Iterator[View]:
    """Show each keyword with an example, the functions, and the traps for a modern writer."""
    words = (keywords.OPENING, *keywords.STATEMENTS, keywords.RUN)
    cells = [(keyword.latin[0], keyword.example) for keyword in words]
    half = len(cells) // 2
    yield Heading(say("Number each statement. The English word will do; Tab completes it."))
    in_two_columns = zip(cells[:half], cells[half:], strict=True)
    yield Table([[*left, *right] for left, right in in_two_columns], "<<<<")
    yield Verbatim(f"  {' '.join(keywords.FUNCTIONS)}   sqrt ^2 <= <> * \\pi \\delta")
    recalled = [keyword.russian for keyword in words if not keyword.is_attested]
    recalled += [name for name, function in keywords.FUNCTIONS.items() if not function.is_attested]
    yield _recollection(" ".join(recalled))
    yield Heading(say("Traps"))
    for trap in (
        say("A variable is one letter: ab is a times b. There are no arrays or text."),
        say("A function takes the whole following term: sin(a)/2 is sin(a/2)."),
        say("Factors side by side bind tighter than /: 12/2b is 12/(2·b)."),
        say("Printing cuts: a typed 19,99 prints as 19,98 at two decimals."),
    ):
        yield Paragraph(trap, indent=2)


def word_help(word: str) -> list[View]:
    """Explain a keyword or a function by any of its names, or a word that the language lacks.

    Return nothing for any other word.
    """
    wanted = fold(plain(word)).strip("«» ")
    for keyword in keywords.KEYWORDS:
        spellings = (keyword.russian.split()[0], keyword.russian, *keyword.latin)
        if wanted in [fold(spelling.lower()) for spelling in spellings]:
            heading = Heading(f"{keyword.russian}  ({', '.join(keyword.latin)})")
            views = [heading, Paragraph(say(keyword.meaning), indent=2), _example(keyword.example)]
            return views if keyword.is_attested else [*views, _recollection(keyword.russian)]
    function = keywords.FUNCTION_BY_ALIAS.get(wanted, wanted)
    if function in keywords.FUNCTIONS:
        return _function_help(function)
    explanations = absent.explanations_of(plain(word).strip("«» "))
    return [Paragraph(f"{text[0].upper()}{text[1:]}.", indent=2) for text in explanations]


def _function_help(function: str) -> list[View]:
    """Show a function's meaning, how far its argument reaches, and its value for 0,5."""
    call = f"{function} 0,5"
    rule = say(
        "It takes the whole following term, up to the next + or -. To halve its result, write "
        "({function} a)/2.",
        function=function,
    )
    views = [
        Heading(function),
        Paragraph(f"{say(keywords.FUNCTIONS[function].meaning)} {rule}", indent=2),
        _example(f"{call} = {printed(evaluate(parse_formula(call), {}))}"),
    ]
    return views if keywords.FUNCTIONS[function].is_attested else [*views, _recollection(function)]


def _recollection(words: str) -> View:
    note = say("Assumed, as a language model recalls the machine: {words}", words=words)
    return Paragraph(note, "quiet", indent=2)


def _example(text: str) -> View:
    return Verbatim(f"    {text}", "gloss")


def letters_help() -> Iterator[View]:
    """Show how to type each Greek and Cyrillic letter on a plain keyboard."""
    for alphabet in (GREEK, CYRILLIC):
        yield Paragraph("  ".join(f"{letter}\xa0\\{name}" for name, letter in alphabet.items()))
