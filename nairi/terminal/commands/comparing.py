"""The options that `nairi replay` and `nairi diff` share, and how they put out a comparison."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

from nairi.dialogues.talk import aside
from nairi.terminal.commands import options
from nairi.terminal.commands.outputs import Outputs
from nairi.terminal.files import check_targets
from nairi.terminal.output import write_json
from nairi.terminal.screen import show
from nairi.views.json_output.restoration import comparison_as_json
from nairi.views.restoration.comparison_table import comparison_table
from nairi.views.restoration.side_by_side import (
    Examination,
    comparison_views,
    failure_of,
    findings_of,
    together,
)


class Reporting(NamedTuple):
    """The options --exact, --json, --csv, --excel and --force, as they were given."""

    exact: bool
    as_json: bool
    csv: Path | None
    excel: bool
    force: bool

    @property
    def _outputs(self) -> Outputs:
        return Outputs(self.csv, self.excel, plot=None, picture=None, force=self.force)

    def check(self, inputs: Iterable[Path]) -> None:
        """Refuse options that conflict, and a --csv path that is unwritable or is an input."""
        options.refuse_together({"--json": self.as_json, "--csv -": self._outputs.prints_csv})
        self._outputs.check()
        check_targets([self.csv], self.force, inputs)

    def put(self, results: Sequence[Examination], is_published: bool) -> int:
        """Show or write the comparisons, and return the exit status."""
        if self.as_json:
            write_json(comparison_as_json(results, self.exact))
        elif self._outputs.prints_csv:
            # The table takes the place of the values, and has no room for the rest.
            failures = (view for result in results for view in failure_of(result))
            show(*aside([*failures, *findings_of(results)]))
        else:
            show(*comparison_views(results, is_published, self.exact))
        if self.csv:
            self._outputs.put_csv(comparison_table(results))
        return 0 if together(results).agrees(self.exact) else 1
