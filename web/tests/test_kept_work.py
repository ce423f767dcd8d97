import json

import pytest
from playwright.sync_api import expect
from support.driving import SAVED, answer, drop, press, saved, write


def second_tab(first):
    second = first.context.new_page()
    second.goto(first.url)
    return second


def type_at_the_desk(page, number):
    page.locator(".question input").focus()
    answer(page, number)


def with_kept_work(visit, file, pieces):
    """Open the page with the work in a backup file, or in a copy of the browser's storage."""
    page = visit("#licences")
    if file.name == "nairi-work.json":
        drop(page, {file.name: file.read_bytes()})
        expect(page.locator("#status")).to_contain_text(f"Pieces in the file: {pieces}")
    else:
        kept = json.loads(file.read_text("utf-8"))
        page.evaluate("kept => Object.assign(localStorage, kept)", kept)
    return page


def offered(page, menu):
    return page.get_by_label(menu, exact=True).locator("optgroup[label=Yours] option")


def as_release_1_1_left_it(visit):
    page = visit("#licences")
    kept = json.loads((SAVED / "browser-storage.json").read_text("utf-8"))
    page.evaluate("kept => Object.assign(localStorage, kept)", kept)
    page.reload()
    press(page, "English")
    return page, kept


def expect_the_work_of_release_1_1(page, kept):
    page.get_by_role("link", name="Desk", exact=True).click()
    expect(page.locator(".typed .value")).to_have_text(["15", "14", "33"])
    page.get_by_role("link", name="Lesson", exact=True).click()
    expect(page.locator(".question")).to_contain_text("The four curvatures:")
    expect(page.locator(".log p.warning").last).to_contain_text("in the wrong order")

    page.get_by_role("link", name="Your gear").click()
    for slot in ("gear", "gear-typed"):
        row = json.loads(kept[f"nairi.1.{slot}"])
        for key, text, unit in zip(row[::3], row[1::3], row[2::3], strict=True):
            expect(page.locator(f"#gear-{key}")).to_have_value(text)
            if (units := page.locator(f"#gear-{key} + select")).count():
                expect(units).to_have_value(unit)
        expect(page.locator(".report .chart svg").first).to_be_visible()
        page.get_by_label("Gear", exact=True).select_option(index=0)

    page.get_by_role("link", name="Workbench").click()
    expect(offered(page, "Program")).to_have_text(["program", "program-2", "all"])
    key = kept["nairi.1.current"]
    expect(page.locator(".cm-line")).to_have_text(kept[f"nairi.1.listing.{key}"].split("\n"))
    for part in ("data", "notes", "transcript"):
        area = page.get_by_label(part.title(), exact=True)
        expect(area).to_have_value(kept[f"nairi.1.{part}.{key}"])


def test_what_release_1_1_kept_opens_whole(visit):
    page, kept = as_release_1_1_left_it(visit)
    page.reload()
    expect_the_work_of_release_1_1(page, kept)
    page.get_by_role("link", name="Your gear").click()
    expect(page.get_by_label("results in SI")).not_to_be_checked()


@pytest.mark.parametrize("name", ["browser-storage.json", "nairi-work.json"])
def test_what_release_1_2_kept_opens_whole(visit, name):
    folder, page = SAVED.with_name("1.2"), visit("#licences")
    if name == "nairi-work.json":
        drop(page, {name: (folder / name).read_bytes()})
        expect(page.locator("#status")).to_contain_text("Pieces in the file: 4")
    else:
        kept = json.loads((folder / name).read_text("utf-8"))
        page.evaluate("kept => Object.assign(localStorage, kept)", kept)
    page.get_by_role("link", name="Desk", exact=True).click()
    expect(page.locator(".typed .value")).to_have_text(["35", "12", "0,34907"])
    page.get_by_role("link", name="Lesson", exact=True).click()
    expect(page.get_by_label("wheel, larger")).to_have_value("0,0126")
    page.get_by_role("link", name="Your gear").click()
    expect(page.locator("#gear-pinion_teeth")).to_have_value("17")
    expect(page.locator(".report")).to_contain_text("22,225")
    page.get_by_role("link", name="Workbench").click()
    listing = (folder / "all.nairi").read_text("utf-8")
    expect(page.locator(".cm-line")).to_have_text(listing.split("\n"))
    transcript = page.get_by_label("Transcript", exact=True)
    expect(transcript).to_have_value((folder / "all.txt").read_text("utf-8"))


@pytest.mark.parametrize("name", ["browser-storage.json", "nairi-work.json"])
def test_what_release_1_3_kept_opens_whole(visit, name):
    page = with_kept_work(visit, SAVED.with_name("1.3") / name, pieces=6)
    page.get_by_role("link", name="Desk", exact=True).click()
    typed, work = page.locator(".typed .value"), page.get_by_label("Work", exact=True)
    expect(typed).to_have_text(["61", "16", "16"])
    expect(page.get_by_label("Your name")).to_have_value("Ann Lee")
    work.select_option(label="gear")
    expect(typed).to_have_text(["31", "17"])
    work.select_option("published")
    expect(typed.last).to_have_text("9,906")
    page.get_by_role("link", name="Lesson", exact=True).click()
    expect(page.locator(".lesson .log")).to_contain_text("20")
    assert page.url.endswith("#lesson/precedence")
    page.get_by_role("link", name="Your gear").click()
    expect(page.locator("#gear-pinion_teeth")).to_have_value("17")
    page.get_by_role("link", name="Workbench").click()
    expect(page.locator(".cm-line").first).to_have_text("1 допустим a = 2")


@pytest.mark.parametrize("name", ["browser-storage.json", "nairi-work.json"])
def test_what_release_1_4_kept_opens_whole(visit, name, tmp_path):
    page = with_kept_work(visit, SAVED.with_name("1.4") / name, pieces=2)
    page.get_by_role("link", name="Desk", exact=True).click()
    expect(page.locator("[data-answer]")).to_have_count(20)
    expect(page.locator(".asked-again")).to_contain_text("153,730712890")
    page.get_by_role("link", name="Class", exact=True).click()
    expect(page.locator(".marks tbody tr")).to_have_count(5)
    expect(page.get_by_text("Removed rows: 1")).to_be_visible()
    marks = saved(page, "Save for a spreadsheet", tmp_path).read_text("utf-8").splitlines()
    then = (SAVED.with_name("1.4") / "marks.csv").read_text("utf-8").splitlines()
    # The last column is in words, which may be improved.
    assert [row.split(",")[:7] for row in marks] == [row.split(",")[:7] for row in then]


def test_one_file_takes_all_work_to_another_browser(visit, tmp_path):
    page, kept = as_release_1_1_left_it(visit)
    file = saved(page, "Save all your work", tmp_path).read_bytes()
    page = visit("#licences")
    for content, answer_to_it in [
        (file[:-9], "work.json: it is no saved work of this page, or it is damaged"),
        (file.replace(b'"version": 1', b'"version": 2'), "saved by a later release"),
        (b"\xef\xbb\xbf" + file.replace(b"\n", b"\r\n"), "Pieces in the file: 7"),
        (file.replace(b'"place"', b'"plaice"'), "or it is damaged"),
        (file, "Pieces in the file: 7"),
    ]:
        drop(page, {"work.json": content})
        expect(page.locator("#status")).to_contain_text(answer_to_it)
    expect_the_work_of_release_1_1(page, kept)


def test_work_that_the_browser_refuses_is_saved_and_replaces_none(visit, tmp_path):
    page = visit("#workbench")
    write(page, "1 let a=1")
    page.evaluate("() => { Storage.prototype.setItem = () => { throw new Error('full') } }")
    page.keyboard.insert_text("2")
    expect(page.locator("#unkept")).to_contain_text("cannot keep your latest work")
    file = saved(page, "Save all your work", tmp_path)
    page.reload()
    expect(page.locator(".cm-line")).to_have_text("1 let a=1")
    page.locator("footer [type=file]").set_input_files(file)
    expect(page.locator(".cm-line")).to_have_text("1 let a=12")
    expect(offered(page, "Program")).to_have_text(["program", "program (2)"])


def fill_the_storage(page):
    """To the last character."""
    page.evaluate("""() => {
      let filling = "";
      for (let size = 2 ** 23; size >= 1; size /= 2)
        try { filling = localStorage.filling = filling + "x".repeat(size) } catch {}
    }""")


def test_after_a_reload_work_that_had_no_room_says_so(visit):
    page = visit("#workbench")
    warning, data = page.locator("#unkept"), page.get_by_label("Data", exact=True)
    write(page, "1 input a")
    fill_the_storage(page)
    drop(page, {"a.csv": b"1\n2\n3"})
    expect(warning).to_contain_text("cannot keep your latest work")
    expect(warning).not_to_contain_text("not whole")
    expect(second_tab(page).locator("#unkept")).to_contain_text("not whole: program (Data).")
    for _ in range(2):
        page.reload()
        expect(warning).to_contain_text("not whole: program (Data).")
    expect(page.locator(".cm-line")).to_have_text("1 input a")
    page.evaluate("localStorage.removeItem('filling')")
    drop(page, {"a.csv": b"1\n2\n3"})
    expect(warning).to_be_empty()

    fill_the_storage(page)
    write(page, "1 input b")
    page.reload()
    expect(warning).to_contain_text("not whole: a new piece, which is gone.")
    press(page, "Go on with it as it is")
    page.reload()
    page.get_by_label("Program", exact=True).select_option(label="program")
    expect(data).to_have_value("1\n2\n3")
    expect(warning).not_to_contain_text("not whole")


def test_two_tabs_keep_both_programs(visit):
    first = visit("#workbench")
    write(first, "1 let a=1")
    second = second_tab(first)
    expect(second.locator(".cm-line")).to_have_text("1 let a=1")
    first.keyboard.insert_text("2")
    # One tab's storage reaches another a moment later.
    second.wait_for_function("Object.values(localStorage).includes('1 let a=12')")
    second.locator(".cm-content").press("End")
    second.keyboard.insert_text("3")
    expect(second.locator("#status")).to_contain_text("both versions are kept")
    second.reload()
    expect(second.locator(".cm-line")).to_have_text("1 let a=13")
    second.get_by_label("Program").select_option(label="program")
    expect(second.locator(".cm-line")).to_have_text("1 let a=12")


def test_two_tabs_keep_both_gears_and_both_desks(visit, site):
    first = visit("#gear")
    second = second_tab(first)
    for tab in (first, second):
        tab.wait_for_selector(".report p")
    first.locator("#gear-pinion_teeth").fill("17")
    second.locator("#gear-wheel_teeth").fill("40")
    for tab in (first, second):
        tab.goto(f"{site}#desk")
        tab.wait_for_selector(".question")
    type_at_the_desk(first, "35")
    type_at_the_desk(second, "45")
    first.reload()
    expect(first.locator(".typed .value")).to_have_text(["35"])
    first.get_by_label("Work", exact=True).select_option(label="Lopato's session (2)")
    expect(first.locator(".typed .value")).to_have_text(["45"])
    first.goto(f"{site}#gear")
    expect(first.locator("#gear-pinion_teeth")).to_have_value("17")
    expect(offered(first, "Gear")).to_have_text(["gear", "gear (2)"])


def test_an_edit_of_lopatos_gear_leaves_a_typed_one_until_it_is_deleted(visit):
    page = visit("#gear")
    teeth, gears = page.locator("#gear-pinion_teeth"), page.get_by_label("Gear", exact=True)
    teeth.fill("17")
    gears.select_option(label="Lopato's gear")
    expect(teeth).to_have_value("14")
    teeth.fill("18")
    expect(offered(page, "Gear")).to_have_text(["gear", "gear (2)"])
    press(page, "Delete")
    press(page, "Yes, delete it")
    expect(teeth).to_have_value("17")
    expect(offered(page, "Gear")).to_have_text(["gear"])


def test_a_room_takes_what_is_dropped_on_it_but_for_a_backup(visit):
    page = visit("#gear")
    page.wait_for_selector(".report p")
    drop(page, {"other.json": b"{}"})
    expect(page.locator("#status")).to_contain_text("other.json:")
    expect(page.locator("#status")).not_to_contain_text("no saved work")
    backup = (SAVED.with_name("1.2") / "nairi-work.json").read_bytes()
    gear = (SAVED.with_name("1.0") / "gear.toml").read_bytes()
    drop(page, {"work.json": backup, "old.toml": gear, "same.toml": gear})
    expect(page.locator("#status")).to_contain_text("Pieces in the file: 4")
    expect(offered(page, "Gear")).to_have_text(["gear", "old", "same"])


def backup_of(programs):
    blank = {"notes": "", "transcript": "", "data": ""}
    pieces = [{"name": name, "listing": listing} | blank for name, listing in programs]
    rooms = {"programs": pieces, "gears": [], "desk": [], "lesson": []}
    return json.dumps({"format": "nairi work", "version": 1} | rooms).encode()


def test_restoring_brings_back_each_piece_once_and_under_its_own_name(visit):
    page = visit("#workbench")
    page.wait_for_selector(".cm-content")
    drop(page, {"a.json": backup_of([("pump-original", "1 end"), ("pump", "1 end")])})
    expect(offered(page, "Program")).to_have_text(["pump-original", "pump"])
    later = backup_of([("pump", "1 pause"), ("pump (2)", "1 pause"), ("variant-12", "1 end")])
    for count in (3, 3):
        press(page, "OK")
        drop(page, {"b.json": later})
        expect(page.locator("#status")).to_contain_text(f"Pieces in the file: {count}")
    drop(page, {"c.json": backup_of([("variant-12", "1 pause")])})
    expect(offered(page, "Program")).to_have_text(
        ["pump-original", "pump", "pump (2)", "variant-12", "pump (3)", "variant-12 (2)"]
    )


def test_a_copy_of_a_bundled_program_has_its_own_name_and_can_be_renamed(visit):
    page = visit("#workbench")
    for _ in range(2):
        page.get_by_label("Program", exact=True).select_option("bevel-gear-1")
        expect(page.get_by_role("button", name="Rename")).to_be_hidden()
        page.locator(".cm-content").press("Enter")
    expect(offered(page, "Program")).to_have_text(["bevel-gear-1 (2)", "bevel-gear-1 (3)"])
    press(page, "Rename")
    name = page.get_by_label("New name")
    name.fill("bevel-gear-1 (2)")
    name.press("Enter")
    assert "has this name" in name.evaluate("box => box.validationMessage")
    name.fill(" насос ")
    name.press("Enter")
    page.reload()
    expect(offered(page, "Program")).to_have_text(["bevel-gear-1 (2)", "насос"])


def test_a_notice_leaves_the_buttons_free_and_goes_unless_it_asks_something(visit):
    page = visit("#workbench", viewport={"width": 390, "height": 664})
    notice = page.locator("#status .notice")
    write(page, "1 input a")
    page.clock.install()
    press(page, "Run")
    drop(page, {"a.csv": b"1"})
    expect(notice).to_be_in_viewport()
    run = page.get_by_role("button", name="Run", exact=True).bounding_box()
    assert run["y"] + run["height"] < notice.bounding_box()["y"]
    page.clock.fast_forward(30_000)
    expect(notice).to_have_count(0)
    press(page, "Delete")
    page.clock.fast_forward(300_000)
    expect(notice).to_have_count(1)
    page.get_by_role("link", name="Class").click()
    expect(notice).to_have_count(0)
