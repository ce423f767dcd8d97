"""Compile the package, Lark and the standard library to bytecode, which halves the page's start.

python.ts runs this under Pyodide.
"""

import json
import marshal
import sys
from base64 import b64encode
from importlib import import_module
from importlib.util import MAGIC_NUMBER
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

PROJECT, LIBRARIES, OUT = Path("/project"), Path("/libraries"), Path("/out")
# Large parts of the standard library, of which the page gets only the modules that the package
# imports. The single file needs the room.
LEFT_OUT = (
    *("http/", "xml/", "xmlrpc/", "wsgiref/", "multiprocessing/"),
    *("email/", "mailbox.py", "imaplib.py", "smtplib.py", "ftplib.py", "_pydecimal.py"),
    *("_pyrepl/", "unittest/", "pdb.py", "doctest.py", "pydoc.py"),
)


def compiled(name: str, source: bytes) -> tuple[str, bytes]:
    """Return the name and content of a .pyc file. Its header has zeros for the time and size."""
    code = compile(source, name, "exec", dont_inherit=True)
    return f"{name}c", MAGIC_NUMBER + bytes(12) + marshal.dumps(code)


def package_files() -> dict[str, bytes]:
    """Return the package's files.

    Each module is imported, to check it and to find what it needs.
    """
    files: dict[str, bytes] = {}
    for path in sorted(PROJECT.glob("nairi/**/*.*")):
        name = path.relative_to(PROJECT)
        if {"terminal", "__pycache__", "__main__.py"} & set(name.parts):
            continue
        if path.suffix == ".py":
            import_module(".".join(name.with_suffix("").parts).removesuffix(".__init__"))
            compiled_name, bytecode = compiled(str(name), path.read_bytes())
            files[compiled_name] = bytecode
        else:
            files[str(name)] = path.read_bytes()
    for path in sorted([*PROJECT.glob("programs/**/*.*"), *PROJECT.glob("transcripts/**/*.*")]):
        files[f"nairi/bundled/{path.relative_to(PROJECT)}"] = path.read_bytes()
    return files


def lark_files() -> dict[str, bytes]:
    """Return the modules of Lark that the parser needs, and the cache that Lark leaves."""
    import_module("nairi.language.parser").lark()
    used = (path for path in LIBRARIES.rglob("*.py") if str(path) in imported_files())
    files = dict(compiled(str(path.relative_to(LIBRARIES)), path.read_bytes()) for path in used)
    for path in Path.home().glob(".cache/nairi/*"):
        files[str(path.relative_to(Path.home()))] = path.read_bytes()
    return files


def imported_files() -> set[str | None]:
    return {getattr(module, "__file__", None) for module in sys.modules.values()}


def write_standard_library() -> None:
    """Write the library's archive. Only imported modules are compiled, or it would be too large."""
    used = imported_files()
    archive = next(entry for entry in sys.path if entry.endswith(".zip"))
    with ZipFile(archive) as stock, ZipFile(OUT / "stdlib.zip", "w") as ours:
        for name in stock.namelist():
            if f"{archive}/{name}" in used:
                ours.writestr(*compiled(name, stock.read(name)))
            elif not name.startswith(LEFT_OUT):
                ours.writestr(name, stock.read(name), ZIP_DEFLATED)


sys.dont_write_bytecode = True
sys.path[:0] = [str(PROJECT), str(LIBRARIES)]
packed = package_files() | lark_files()
encoded = {name: b64encode(content).decode() for name, content in packed.items()}
(OUT / "files.json").write_text(json.dumps(encoded))
write_standard_library()
(OUT / "first-screen.html").write_text(import_module("nairi.page.home").first_screen(), "utf-8")
