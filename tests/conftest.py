import importlib
import os
import pkgutil
import subprocess
from pathlib import Path

import pytest
from hypothesis import settings

from tests.support.project import NAIRI, ROOT
from tests.support.terminal import Terminal

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")
UNSET = [
    "LC_ALL",
    "LC_MESSAGES",
    "NAIRI_LANG",
    "NO_COLOR",
    "PAGER",
    "PYTHONUNBUFFERED",
    "PYTHONIOENCODING",
]


@pytest.fixture(scope="session", autouse=True)
def own_environment(tmp_path_factory):
    """Keep the user's cache, history and locale out of it."""
    home = tmp_path_factory.mktemp("home")
    with pytest.MonkeyPatch.context() as patch:
        for name in UNSET:
            patch.delenv(name, raising=False)
        patch.setenv("XDG_CACHE_HOME", str(home))
        patch.setenv("XDG_STATE_HOME", str(home))
        patch.setenv("MPLCONFIGDIR", str(home))
        patch.setenv("LANG", "C.UTF-8")
        patch.setenv("PYTHONPATH", str(ROOT))
        yield


@pytest.fixture(scope="session", autouse=True)
def whole_package(own_environment):
    """Import every module first, so that a seeded test draws the same cases in any order of tests.

    Hypothesis also draws from the constants of whichever modules are loaded.
    """
    for module in pkgutil.walk_packages([str(ROOT / "nairi")], "nairi."):
        importlib.import_module(module.name)


@pytest.fixture(autouse=True)
def own_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def save():
    def save(name, content):
        Path(name).write_bytes(content.encode() if isinstance(content, str) else content)
        return name

    return save


@pytest.fixture
def nairi():
    """Run the real command, and require its exit status."""

    def run(*arguments, stdin="", status=0, encoding="utf-8", **environment):
        done = subprocess.run(
            [*NAIRI, *arguments],
            input=stdin.encode() if isinstance(stdin, str) else stdin,
            capture_output=True,
            env=os.environ | environment,
            timeout=120,
        )
        done.out, done.err = done.stdout.decode(encoding), done.stderr.decode(encoding)
        assert "Traceback" not in done.err, done.err
        assert done.returncode == status, done.out + done.err
        return done

    return run


@pytest.fixture
def terminal():
    opened = []

    def start(*arguments, **environment):
        opened.append(Terminal([*NAIRI, *arguments], environment))
        return opened[-1]

    yield start
    for each in opened:
        each.process.close(force=True)
