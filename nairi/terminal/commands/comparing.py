"""What `nairi replay` and `nairi diff` share."""

from collections.abc import Sequence

from nairi.terminal.output import write_json
from nairi.terminal.screen import show
from nairi.views.json_output.restoration import comparison_as_json
from nairi.views.restoration.side_by_side import Examination, comparison_views, together


def put_results(
    results: Sequence[Examination], is_published: bool, exact: bool, as_json: bool
) -> int:
    """Show the comparisons, and give the exit status."""
    if as_json:
        write_json(comparison_as_json(results, exact))
    else:
        show(*comparison_views(results, is_published, exact))
    return 0 if together(results).agrees(exact) else 1
