"""The teacher's room."""

import json
from io import BytesIO

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader
from support.driving import drop, press, saved

from tests.support.containers import message, zipped
from tests.support.students import class_of_five, handed_in
from tools.browser import ROOT


def follow(page, name):
    page.get_by_role("link", name=name, exact=True).click()


def sheets_of_paper(page):
    return len(PdfReader(BytesIO(page.pdf(prefer_css_page_size=True))).pages)


@pytest.mark.parametrize("language", ["en", "ru"])
def test_the_leaf_and_each_sheet_fill_one_page(visit, language):
    page = visit(f"?lang={language}#class/sheets")
    expect(page.locator(".handout")).to_have_count(41)
    assert sheets_of_paper(page) == 41


def test_the_key_of_the_chosen_variants(visit, nairi, tmp_path):
    page = visit("#class")
    page.get_by_label("Variants").fill("39-41")
    expect(page.locator(".error")).to_contain_text("no variant 41")
    page.get_by_label("Variants").fill("2-4")
    follow(page, "Key")
    expect(page.locator(".key tbody tr")).to_have_count(2 * 3)
    page.reload()
    expect(page.locator(".key tbody tr")).to_have_count(2 * 3)
    table = saved(page, "Save for a spreadsheet", tmp_path).read_text("utf-8")
    assert table == nairi("class", "key", "2-4", "--csv", "-", "--excel")


def test_dropped_files_are_marked_as_the_command_marks_them(visit, nairi, tmp_path):
    files = class_of_five() | {"photo.json": b"\xff\xd8", "resent.txt": class_of_five()["ani.txt"]}
    for name, content in files.items():
        (tmp_path / name).write_bytes(content)
    page = visit("#class/sheets")
    page.wait_for_selector(".sheet")
    drop(page, dict(reversed(files.items())))
    rows = page.locator(".marks tbody tr")
    expect(rows).to_have_count(7)
    expect(rows.first).to_contain_text("=Dora <b>")
    table = saved(page, "Save for a spreadsheet", tmp_path).read_text("utf-8")
    assert table == nairi("class", "mark", *files, "--csv", "-", "--excel")

    press(page, "Русский")
    expect(rows.nth(4)).to_contain_text("повтор файла ani.txt")
    marks = json.loads(saved(page, "Сохранить в JSON", tmp_path).read_text("utf-8"))
    assert marks == json.loads(nairi("class", "mark", *files, "--json"))


def test_a_chosen_folder_and_its_papers(visit, tmp_path):
    (folder := tmp_path / "work").mkdir()
    for name, content in (class_of_five() | {".DS_Store": b""}).items():
        (folder / name).write_bytes(content)
    page = visit("#class")
    page.get_by_label("Variants").fill("1-6")
    page.locator("input[webkitdirectory]").set_input_files(folder)
    expect(page.locator(".marks tbody tr")).to_have_count(5)
    expect(page.locator(".report")).to_contain_text("no marked record: 5.")
    follow(page, "Борис")
    expect(page.locator(".remark")).to_contain_text(["misread", "a power of ten"])
    assert sheets_of_paper(page) == 1
    page.go_back()
    follow(page, "All the papers")
    expect(page.locator(".marked-paper")).to_have_count(5)
    assert sheets_of_paper(page) == 5


def drop_from_the_disk(page, *paths):
    """Drop real files and folders, which a script in the page cannot make."""
    dragged = {"items": [], "files": list(map(str, paths)), "dragOperationsMask": 1}
    session = page.context.new_cdp_session(page)
    for step in ("dragEnter", "dragOver", "drop"):
        session.send("Input.dispatchDragEvent", {"type": step, "x": 200, "y": 200, "data": dragged})


def test_a_folder_is_dropped_on_the_single_file(visit, tmp_path):
    (tmp_path / "Ann").mkdir()
    (tmp_path / "Ann/work.txt").write_bytes(handed_in(1, count=1))
    page = visit("#class", address=(ROOT / "dist/nairi.html").as_uri())
    page.wait_for_selector(".shown ol")
    drop_from_the_disk(page, tmp_path)
    expect(page.locator(".marks tbody tr")).to_contain_text("no, 1/47")


def test_a_class_is_kept_takes_late_work_and_is_deleted(visit, tmp_path):
    page = visit("#class")
    rows = page.locator(".marks tbody tr")
    page.get_by_label("Variants").fill("1-6")
    drop(page, {"class.zip": zipped(class_of_five())})
    expect(rows).to_have_count(5)
    expect(page.locator(".kept-class")).to_contain_text("holds your students' names")

    page.reload()
    expect(rows).to_have_count(5)
    (folder := tmp_path / "work/late").mkdir(parents=True)
    for name, content in (class_of_five() | {"2.txt": handed_in(6, "Emil")}).items():
        (folder / name).write_bytes(content)
    (letter := tmp_path / "late.eml").write_bytes(message(handed_in(5, "Élodie").decode()))
    drop_from_the_disk(page, folder.parent, letter)
    expect(page.locator("#status")).to_contain_text("Rows added: 2. In this class already: 5.")
    expect(rows).to_contain_text(["Dora", "Élodie", "Emil (class.zip/", "Emil (work/late/2.txt)"])
    press(page, "Remove: Emil (class.zip/emil.txt)")
    expect(rows).to_have_count(6)

    backup = saved(page, "Save all your work", tmp_path)
    press(page, "Delete")
    press(page, "Yes, delete it")
    expect(page.locator(".shown")).to_contain_text("It is practice")
    assert "Emil" not in page.evaluate("JSON.stringify([localStorage, sessionStorage])")
    drop(page, {backup.name: backup.read_bytes()})
    expect(rows).to_have_count(6)
    expect(page.get_by_label("Variants")).to_have_value("1-6")
    page.get_by_text("Removed rows: 1").click()
    press(page, "Put back")
    expect(rows).to_have_count(7)
