"""`nairi class` makes a class's sheets and their key, and marks the handed-in records."""

from pathlib import Path

import click

from nairi.gear.desk.variants import numbers_in, numbers_or_all, variant
from nairi.gear.handed_in.marking import Gradebook, Intake, MarkedWork
from nairi.terminal.commands import options
from nairi.terminal.commands.outputs import Outputs, put_file
from nairi.terminal.commands.speech import CommandGroup
from nairi.terminal.files import check_targets
from nairi.terminal.handed_in import files_under, read_files
from nairi.terminal.output import write_json, write_plain
from nairi.terminal.screen import show
from nairi.text.problems import NairiError
from nairi.text.words import in_english, say
from nairi.views.classroom import marks, pages
from nairi.views.classroom.key import AnswerKey
from nairi.views.classroom.leaf import leaf_note, leaf_tables
from nairi.views.classroom.paper import paper_in_lines
from nairi.views.classroom.sheet import sheet_in_lines
from nairi.views.json_output.classroom import key_as_json, marks_as_json
from nairi.views.render.markup import Html
from nairi.views.view import Gap, Paragraph, remark

_variants = click.argument("variants", nargs=-1)
_output = click.option(
    "--output", "-o", type=options.FILE, metavar="FILE", help="Write a printable HTML page."
)


@click.group("class", cls=CommandGroup)
def command() -> None:
    """Give each student a gear of their own, and mark the work.

    \b
    Examples:
      nairi class sheets 1-25 --output sheets.html
      nairi class key 1-25
      nairi class mark handed-in --csv marks.csv
    """


@command.command()
@_variants
@_output
@options.force
def sheets(variants: tuple[str, ...], output: Path | None, force: bool) -> None:
    """A page for each student, and one leaf of tables and charts.

    VARIANTS are numbers and ranges, such as 1-25 30. With none, all forty are taken.
    """
    numbers = numbers_or_all(" ".join(variants))
    if output:
        check_targets([output], force)
        _put_page(output, say("Sheets for a class"), pages.sheets_html(numbers), force)
        return
    advice = say("These lack the charts. For pages to print, add --output sheets.html")
    in_lines = (view for number in numbers for view in sheet_in_lines(variant(number)))
    show(*in_lines, *leaf_tables(), Gap(), Paragraph(leaf_note()), remark(advice, "warning"))


@command.command()
@_variants
@_output
@options.csv
@options.excel
@options.as_json
@options.force
def key(
    variants: tuple[str, ...],
    output: Path | None,
    csv: Path | None,
    excel: bool,
    as_json: bool,
    force: bool,
) -> None:
    """The answers, a row for each variant.

    VARIANTS are numbers and ranges, such as 1-25 30. With none, all forty are taken.
    """
    outputs = Outputs(csv, excel, None, None, force)
    _check_one_is_printed(as_json, outputs.prints_csv, _is_printed(output))
    outputs.check()
    check_targets([output, csv], force)
    answers = AnswerKey(numbers_or_all(" ".join(variants)))
    with in_english(when=not excel):
        outputs.put_csv(answers.cells())
    if output:
        _put_page(output, say("The key"), pages.key_html(answers), force)
    if as_json:
        write_json(key_as_json(answers))
    elif not (output or csv):
        show(*answers.views())


@command.command()
@click.argument("files", type=options.FILE, nargs=-1, required=True, metavar="FILE…")
@click.option(
    "--variants",
    "given_out",
    multiple=True,
    metavar="1-25",
    help="Those that were given out, so that missing work is listed.",
)
@click.option(
    "--paper",
    "row",
    type=click.IntRange(min=1),
    metavar="ROW",
    help="Show that row's paper, with its slips, in place of the table.",
)
@click.option(
    "--papers", type=options.FILE, metavar="FILE", help="Write every paper as printable HTML."
)
@options.csv
@options.excel
@options.as_json
@options.force
def mark(
    files: tuple[Path, ...],
    given_out: tuple[str, ...],
    row: int | None,
    papers: Path | None,
    csv: Path | None,
    excel: bool,
    as_json: bool,
    force: bool,
) -> None:
    """Mark the records that were handed in.

    Each FILE is a record, a folder, a zip, a saved message or a page of HTML. What cannot be
    marked gets a row with the reason, and stops nothing.

    \b
    Examples:
      nairi class mark handed-in --variants 1-25
      nairi class mark handed-in --paper 3
      nairi class mark handed-in --papers papers.html --csv marks.csv --excel
    """
    outputs = Outputs(csv, excel, None, None, force)
    _check_one_is_printed(as_json, outputs.prints_csv, _is_printed(papers), row is not None)
    outputs.check()
    numbers = numbers_in(" ".join(given_out))
    inputs = files_under(files, outputs=[csv, papers])
    check_targets([csv, papers], force, [each for each in inputs if isinstance(each, Path)])
    gradebook = Gradebook(Intake(read_files(inputs)).in_file_order())
    if as_json:
        write_json(marks_as_json(gradebook, numbers))
    elif row:
        show(*paper_in_lines(_work_in(gradebook, row)))
    elif not (outputs.prints_csv or _is_printed(papers)):
        show(marks.marks_table(gradebook), *marks.below_the_table(gradebook, numbers))
        if gradebook.works:
            show(remark(say("For a student's paper, add --paper and the row's number."), "quiet"))
    if csv:
        with in_english(when=not excel):
            outputs.put_csv(marks.marks_cells(gradebook, numbers))
    if papers:
        _put_page(papers, say("Marked papers"), pages.papers_html(gradebook.works), force)


def _is_printed(path: Path | None) -> bool:
    return str(path) == "-"


def _check_one_is_printed(*are_printed: bool) -> None:
    if are_printed.count(True) > 1:
        raise click.UsageError(say("Two of these options would print; keep one of them."))


def _put_page(path: Path, title: str, content: Html, force: bool) -> None:
    if _is_printed(path):
        write_plain(pages.printable(title, content))
    else:
        put_file(path, pages.printable(title, content), force)


def _work_in(gradebook: Gradebook, row: int) -> MarkedWork:
    if row > len(gradebook.rows):
        raise NairiError(say("the table has no row {row}", row=row))
    found = gradebook.rows[row - 1]
    if not isinstance(found, MarkedWork):
        raise NairiError(f"{found.file}: {found.problem}")
    return found
