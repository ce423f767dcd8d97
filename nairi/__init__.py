"""An emulator of the Наири-С computer and its language. Only the names below are public."""

from typing import TYPE_CHECKING

__all__ = ["NairiError", "compare", "load", "parse", "run", "table"]
__version__ = "1.4.0"

if TYPE_CHECKING:
    from nairi.api import NairiError, compare, load, parse, run, table
else:

    def __getattr__(name: str) -> object:
        # Imported on first use, so that a command loads only what it needs.
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        from nairi import api

        return getattr(api, name)

    def __dir__() -> list[str]:
        return [*__all__, "__version__"]
