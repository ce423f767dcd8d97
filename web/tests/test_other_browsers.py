"""A short run in WebKit, which every iPhone uses, and in Firefox."""

import shutil

import pytest
from support.driving import pairs_of_the_command

from nairi.page.links import made
from tools.browser import ROOT
from tools.other_browsers import BROWSERS, firefox

ENTER = "\ue007"
TEXTS = "return [...document.querySelectorAll(arguments[0])].map(each => each.textContent.trim())"
CLIPPED_MENUS = """const menus = document.querySelectorAll(".field > select:not([id])");
return [...menus].filter(menu => {
  const width = menu.offsetWidth;
  Object.assign(menu.style, {width: "max-content", maxWidth: "none"});
  return menu.offsetWidth > width + 1;
}).map(menu => menu.value)"""


@pytest.mark.parametrize("name", BROWSERS)
def test_every_room(name, site, nairi):
    with BROWSERS[name]() as tab:
        tab.open(f"{site}?lang=en#replay")
        tab.find(".edition")
        columns = (tab.run(TEXTS, f".spread .{side}") for side in ("published", "emulated"))
        assert list(zip(*columns, strict=True)) == pairs_of_the_command(nairi)
        dots = "return getComputedStyle(arguments[0]).textDecorationStyle"
        assert tab.run(dots, tab.find(".spread .warning")) == "dotted"

        tab.find("[href='#desk']").click()
        tab.find(".desk .question input").send_keys(f"35{ENTER}")
        assert tab.find(".typed .value").text.split() == ["35"]

        tab.find("[href='#gear']").click()
        tab.find(".gear .chart svg")
        assert tab.run(CLIPPED_MENUS) == []

        tab.run("location.hash = arguments[0]", made("1 let a=2\n2 print 1 a"))
        tab.find(".workbench button.main").click()
        assert tab.find(".log .printed").text.strip() == "a = 2,0"

        tab.find("h1 a").click()
        tab.find(".home .in-en [href='#lesson']").click()
        tab.find(".lesson .frame")
        assert tab.run(TEXTS, "#status, #unkept") == ["", ""]


def test_firefox_keeps_each_copys_work_apart_and_the_page_says_so(tmp_path):
    first, second = (
        shutil.copy(ROOT / "dist/nairi.html", tmp_path / name)
        for name in ("nairi.html", "nairi (1).html")
    )
    with firefox() as tab:
        tab.go(f"{first.as_uri()}?lang=en")
        tab.run("localStorage.setItem('nairi.1.desk.name.1', 'desk')")
        for copy, has_work in ((second, False), (first, True)):
            tab.go(f"{copy.as_uri()}?lang=en")
            tab.find("footer a")
            assert bool(tab.find_all(".way.begun")) == has_work
            assert ("Firefox keeps it" in tab.find("footer").text) != has_work
