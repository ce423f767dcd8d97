"""Old browsers, strict hosts and a course's frame."""

import gzip
import re
import subprocess
import sys
from pathlib import Path

import pytest
from playwright.sync_api import expect
from support.driving import press

from tools.browser import ROOT

LENIENT = "default-src 'self' data: 'unsafe-inline' 'unsafe-eval'"


@pytest.fixture
def page(browser):
    """Unlike `visit`, it may meet errors."""
    with browser.new_context() as context:
        context.set_default_timeout(90_000)
        yield context.new_page()


def framed(page, site, permissions):
    body = f'<iframe sandbox="{permissions}" src="{site}#desk" width=1000 height=700></iframe>'
    page.route("**/course", lambda route: route.fulfill(body=body, content_type="text/html"))
    page.goto(f"{site}course")
    return page.frame_locator("iframe")


def under_policy(page, site, policy):
    headers = {"Content-Security-Policy": policy, "Content-Type": "text/html"}
    index = ROOT / "dist/site/index.html"
    page.route(site, lambda route: route.fulfill(path=index, headers=headers))
    page.goto(f"{site}#desk")


def test_the_build_names_what_the_oldest_browsers_lack(tmp_path):
    source = """Promise.withResolvers(); [1].toSorted().at(0); "".toWellFormed(); URL.canParse("");
    const made: Partial<HTMLElement> = { popover: "auto", title: "" }; structuredClone(made);"""
    styles = """a:user-valid:hover { text-wrap: balance; color: oklch(0 0 0); height: 9dvh }
    u { text-decoration: underline wavy } @supports (inset: 0) { a { field-sizing: content } }"""
    (file := tmp_path / "new.ts").write_text(source)
    check = """const {tooNewInScript, tooNewInStyles} = await import("./build/browsers.ts");
    console.log(...tooNewInScript([process.argv[1]]), ...tooNewInStyles(process.argv[2]))"""
    line = [Path(sys.executable).with_name("node"), "-e", check, file, styles]
    said = subprocess.run(line, cwd=ROOT / "web", capture_output=True, text=True, check=True).stdout
    assert set(re.findall(r"([\w-]+) \(", said)) == {
        *("withResolvers", "toSorted", "toWellFormed", "canParse_static", "popover"),
        *("structuredClone", "user-valid", "text-wrap", "balance", "oklch", "wavy"),
        *("viewport_percentage_units_dynamic", "includes_color-and-style"),
    }


def test_it_runs_without_what_the_oldest_browsers_lack(page, site):
    page.add_init_script("""for (const [owner, names] of [
      [Promise, "withResolvers"], [Object, "groupBy"], [Map, "groupBy"],
      [Array.prototype, "toSorted toReversed findLast with"], [String.prototype, "toWellFormed"],
      [Element.prototype, "role ariaLabel ariaCurrent ariaInvalid"],
      [window, "structuredClone MathMLElement"],
    ]) for (const name of names.split(" ")) delete owner[name]""")
    page.goto(f"{site}#gear")
    expect(page.locator(".chart svg").first).to_have_attribute("role", "img")
    expect(page.locator("nav [aria-current=page]")).to_have_text("Your gear")
    expect(page.locator("#status")).to_contain_text("cannot set formulas")


@pytest.mark.parametrize(
    ("harm", "cause"),
    [
        (
            "delete window.DecompressionStream",
            "too old. Use one of these, or a later one: Chrome 96",
        ),
        ("WebAssembly.validate = () => false", "This browser is too old."),
        ("delete window.WebAssembly", "WebAssembly is switched off"),
    ],
)
def test_an_unfit_browser_is_told_so(page, site, harm, cause):
    page.add_init_script(harm)
    page.goto(site)
    expect(page.locator("#loading")).to_contain_text(cause)


@pytest.mark.parametrize(
    ("reply", "cause"),
    [
        ({"status": 404}, "has a damaged one. (wasm: HTTP 404)"),
        ({"body": gzip.compress(bytes(999))[:-9]}, "did not arrive whole"),
        ({"body": gzip.compress(b"no module")}, "(CompileError"),
    ],
)
def test_a_missing_or_damaged_part_is_named(page, site, reply, cause):
    page.route("**/wasm-*", lambda route: route.fulfill(**reply))
    page.goto(site)
    expect(page.locator("#loading")).to_contain_text(cause)


def test_the_site_on_a_disk_points_to_the_single_file(page):
    page.goto((ROOT / "dist/site/index.html").as_uri())
    expect(page.locator("#loading")).to_contain_text("open nairi.html instead")


@pytest.mark.parametrize(
    ("directive", "advice"),
    [
        ("worker-src 'self'", "to allow: worker-src data:."),
        ("script-src 'self' data:", "to allow: script-src 'unsafe-eval'."),
        ("connect-src 'none'", "to allow: connect-src 'self'."),
        ("script-src 'none'", "content security policy forbids the script"),
    ],
)
def test_a_hosts_policy_is_named(page, site, directive, advice):
    under_policy(page, site, f"{LENIENT}; {directive}")
    expect(page.locator("#loading").get_by_text(advice)).to_be_visible()


def test_the_manuals_policy_is_enough(page, site):
    policy = re.search(r"script-src.*\n.*", (ROOT / "docs/page.md").read_text("utf-8"))[0]
    under_policy(page, site, "default-src 'none'; " + " ".join(policy.split()))
    expect(page.locator(".question")).to_be_visible()
    expect(page.locator("#status")).to_be_empty()


def test_a_frame_that_is_too_strict_is_named(page, site):
    loading = framed(page, site, "allow-scripts").locator("#loading")
    expect(loading).to_contain_text("have allow-same-origin added")


def test_enter_save_and_delete_work_in_a_sandboxed_frame(page, site):
    frame = framed(page, site, "allow-scripts allow-same-origin")
    frame.locator(".question input").fill("35")
    frame.locator(".question input").press("Enter")
    expect(frame.locator(".typed .value")).to_have_text("35")
    frame.get_by_role("link", name="Workbench").click()
    press(frame, "New")
    page.keyboard.insert_text("1 Введем а")
    press(frame, "Save the listing")
    expect(frame.get_by_label("program.nairi")).to_have_value("1 Введем а\n")
    press(frame, "Delete")
    press(frame, "Yes, delete it")
    expect(frame.get_by_label("Program", exact=True)).to_have_value("squares")
    frame.get_by_role("link", name="Your gear").click()
    press(frame, "Print the report")
    expect(frame.locator("#status")).to_contain_text("forbids printing")
