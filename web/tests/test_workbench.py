from urllib.parse import quote

from playwright.sync_api import expect
from support.driving import answer, drop, press, saved, write

from tools.browser import ROOT

MARKUP = "<img src=x onerror=alert(1)><script>alert(2)</script>"


def test_endless_loops_are_stopped_and_the_paper_is_bounded(visit):
    page = visit("#workbench")
    log = page.locator(".log")
    write(page, "1 input k\n2 set k=k+1\n3 goto 2")
    press(page, "Run")
    answer(page, "0")
    expect(page.locator("[data-state]")).to_have_attribute("data-state", "running")
    page.keyboard.press("Escape")
    expect(page.locator("[data-state]")).to_have_attribute("data-state", "idle")
    write(page, "1 let k=0\n2 set k=k+1\n3 print k\n4 goto 2")
    press(page, "Run")
    expect(log).to_have_attribute("data-cut", "Earlier lines are no longer shown.")
    press(page, "Stop")
    expect(log).to_contain_text("Interrupted at line")
    assert log.locator("> *").count() == 600


def test_typing_stepping_and_saving(visit, nairi, tmp_path):
    page = visit("#workbench")
    write(page, "1 inp")
    page.keyboard.type("u")
    page.locator(".cm-tooltip-autocomplete li").click()
    page.keyboard.insert_text("a\n2 compute b = (2a")
    expect(page.locator(".findings .error")).to_contain_text("2: ")
    expect(page.locator(".token-keyword").first).to_have_text("Введем")
    page.keyboard.insert_text(")\n3 print b")
    page.keyboard.press("F9")
    expect(page.locator(".findings .error")).to_have_count(0)
    press(page, "Run")
    answer(page, "1,5")
    expect(page.locator(".cm-line.paused")).to_have_text("3 print b")
    expect(page.locator(".variables tr").last).to_contain_text("3,000000000+0,11000")
    press(page, "Step")
    expect(page.locator(".log .printed")).to_contain_text("b = 3,000000000")
    expect(page.locator(".log")).to_contain_text("The run has ended.")
    files = [saved(page, f"Save the {what}", tmp_path) for what in ("listing", "paper")]
    assert "1 identical" in nairi("diff", *files)


def test_the_variables_follow_the_run_and_it_steps_back(visit):
    page = visit("#workbench", viewport={"width": 1366, "height": 768})
    values, back = page.locator(".variables td.number"), page.get_by_text("Step back")
    press(page, "Run")
    expect(page.locator(".log")).to_contain_text("The run has ended.")
    write(page, "1 input r\n2 compute s = 2r\n3 print 1 s\n4 goto 1")
    expect(back).to_be_disabled()
    press(page, "Run")
    for typed, doubled in (("1", "2,0"), ("2.5", "5,0")):
        answer(page, typed)
        expect(values.last).to_contain_text(doubled)
    for _ in range(3):
        back.click()
    expect(page.locator(".cm-line.paused")).to_have_text("2 compute s = 2r")
    expect(values).to_have_text(["2,500000000", "2,000000000"])
    expect(page.locator(".log .value")).to_have_text(["> r 1", "s = 2,0", "> r 2,5"])
    press(page, "Step")
    expect(values.last).to_have_text("5,000000000")
    expect(page.locator(".log .worked")).to_have_count(0)
    for latest in (page.locator(".worked").last, values.last):
        expect(latest).to_be_in_viewport()
    page.locator(".cm-content").press("Enter")
    expect(back).to_be_disabled()


def test_on_a_phone_the_paper_and_stop_are_in_sight_after_run(visit):
    page = visit("#workbench", viewport={"width": 390, "height": 664})
    press(page, "Run")
    expect(page.get_by_text("The run has ended.")).to_be_in_viewport()
    expect(page.locator(".log .printed").last).to_be_in_viewport(ratio=1)
    expect(page.get_by_role("button", name="Stop")).to_be_in_viewport(ratio=1)


def test_at_double_zoom_a_step_leaves_its_button_and_its_line_in_sight(visit):
    page = visit("#workbench", viewport={"width": 683, "height": 384})
    for line in ("2 допустим", "3 Вычислим", "4 Печатаем", "5 вставим"):
        press(page, "Step")
        expect(page.locator(".cm-line.paused")).to_contain_text(line)
    for part in (page.get_by_text("Step back"), page.locator(".paused"), page.locator(".printed")):
        expect(part.first).to_be_in_viewport(ratio=1)


def test_windows_1251_files_are_dropped_run_and_compared(visit):
    page = visit()
    page.wait_for_selector("nav a")
    listing = "1 Введем ж ш\r\n2 Вычислим я = жш\r\n3 Печатаем с 1 знаками я\r\n"
    files = {"данные.csv": "ш;ж\r\n2,5;4\r\n", "опыт.txt": listing, "лента.txt": "> 2 3\r\nя = 6,0"}
    drop(page, {name: text.encode("cp1251") for name, text in files.items()})
    expect(page.locator(".cm-content")).to_contain_text("Вычислим я = жш")
    expect(page.locator("#status")).to_contain_text("Transcript")
    press(page, "Run")
    expect(page.locator(".log .printed")).to_contain_text("я = 10,0")
    press(page, "Compare")
    expect(page.locator(".log")).to_contain_text("1 identical")


def test_a_slip_in_a_dropped_listing_gets_its_repair(visit, tmp_path):
    page = visit("#workbench")
    listing = (ROOT / "programs/bevel-gear-1.nairi").read_text("utf-8").replace("z/c", "z/p")
    transcript = (ROOT / "transcripts/bevel-gear-1.txt").read_bytes()
    page.wait_for_selector(".cm-content")
    drop(page, {"one.nairi": listing.encode("utf-16"), "one.txt": transcript})
    press(page, "Proofread")
    expect(page.locator(".log")).to_contain_text("2,214285701")
    press(page, "Suggest repairs")
    expect(page.locator(".log").get_by_text("z/c")).to_be_in_viewport()
    expect(page.get_by_role("button", name="Apply the repair")).to_be_in_viewport()
    press(page, "Apply the repair")
    expect(page.locator(".cm-content")).to_contain_text("z/c")
    expect(page.locator(".log").get_by_text("0 different")).to_be_in_viewport()
    expect(page.locator(".cm-line", has_text="z/c")).to_be_in_viewport()
    assert "0 different" in saved(page, "Save the paper", tmp_path).read_text("utf-8")
    page.locator(".cm-content").press("Control+z")
    expect(page.locator(".cm-content")).to_contain_text("z/p")


def test_a_shared_link_stays_text_and_neither_runs_nor_replaces(visit, site):
    page = visit("#workbench")
    write(page, "1 let mine=1")
    page.goto(f"{site}#listing={quote(f'# {MARKUP}{chr(10)}1 print {MARKUP}')}")
    expect(page.locator(".cm-content")).to_contain_text(MARKUP)
    expect(page.locator(".findings .error")).to_have_count(1)
    expect(page.locator(".log")).to_be_empty()
    press(page, "Run")
    expect(page.locator(".log")).to_contain_text("<img src=x")
    assert page.locator("main img[src], main script").count() == 0
    page.goto(f"{site}#workbench")
    page.reload()
    expect(page.locator(".cm-line")).to_have_text("1 let mine=1")


def test_an_edit_ends_a_run_and_stop_ends_a_comparison(visit):
    page = visit("#workbench")
    write(page, "1 input k\n2 set k=sin k+1\n3 goto 2\n4 print k")
    press(page, "Run")
    page.wait_for_selector(".question")
    page.locator(".cm-content").press("Enter")
    expect(page.locator(".question")).to_have_count(0)
    drop(page, {"endless.txt": b"> 1\nk = 1"})
    press(page, "Compare")
    expect(page.locator(".roll progress")).to_be_visible()
    press(page, "Stop")
    expect(page.locator(".roll progress")).to_be_hidden()
    expect(page.locator(".log")).to_be_empty()


def test_typing_beside_a_gloss_keeps_the_lines_apart(visit, tmp_path):
    page = visit("#workbench")
    write(page, "1 Вычислим a = 1/2\n2 Вычислим b = a")
    expect(page.locator(".glosses mfrac")).to_be_visible()
    for key in ("Control+Home", "End", "Enter", "#", "ArrowDown", "End", "+", "1"):
        page.keyboard.press(key)
    listing = saved(page, "Save the listing", tmp_path).read_text("utf-8")
    assert listing == "1 Вычислим a = 1/2\n#\n2 Вычислим b = a+1\n"
    page.locator(".cm-content").press("Control+a")
    page.keyboard.insert_text("1 кончаем\n")
    expect(page.locator(".cm-line")).to_have_text(["1 кончаем", ""])
    page.get_by_label("glosses").uncheck()
    expect(page.locator(".glosses p").first).to_be_hidden()


def text_of(page, part):
    return page.get_by_label(part, exact=True)


def test_a_program_typed_over_the_example_gets_none_of_its_texts(visit):
    page = visit("#workbench")
    editor, data = page.locator(".cm-content"), text_of(page, "Data")
    expect(data).to_be_visible()
    editor.press("Enter")
    page.reload()
    expect(data).to_have_value("5")
    editor.press("Control+a")
    page.keyboard.press("Delete")
    expect(data).to_have_value("")
    page.keyboard.press("Control+z")
    expect(data).to_have_value("5")
    editor.press("Control+a")
    page.keyboard.insert_text("1 Введем n\n2 print n")
    for part in ("Data", "Transcript", "Notes"):
        expect(text_of(page, part)).to_have_value("")
    expect(editor).not_to_contain_text("how many squares")
    expect(text_of(page, "Program").locator("optgroup[label=Yours] option")).to_have_text("program")
    press(page, "Run")
    expect(page.locator(".question")).to_be_visible()


def test_a_restored_copy_of_the_example_gives_up_only_the_examples_texts(visit, tmp_path):
    page = visit("#workbench")
    expect(text_of(page, "Data")).to_have_value("5")
    text_of(page, "Data").fill("7")
    backup = saved(page, "Save all your work", tmp_path).read_bytes()
    page = visit("#workbench")
    page.wait_for_selector(".cm-content")
    drop(page, {"nairi-work.json": backup})
    expect(text_of(page, "Data")).to_have_value("7")
    page.locator(".cm-content").press("Control+a")
    page.keyboard.insert_text("1 Введем n\n2 print n")
    for part in ("Transcript", "Notes"):
        expect(text_of(page, part)).to_have_value("")
    expect(text_of(page, "Data")).to_have_value("7")


def test_dropped_files_are_paired_by_name_in_any_order(visit):
    page = visit("#workbench")
    page.wait_for_selector(".cm-content")
    listing, names = b"1 input a\n2 print 0 a", ["one", "two", "early", "x", "y"]
    printouts = {name: f"> {number}\na = {number}" for number, name in enumerate(names)}
    for files in (
        ["two.txt", "one.nairi", "picture.png", "two.nairi", "ONE.TXT"],
        ["early.txt"],
        ["early.nairi"],
        ["x.txt", "y.txt"],
        ["y.nairi", "x.nairi"],
    ):
        contents = {"nairi": listing, "png": b"some picture\0 of a gear"}
        parted = {file: file.lower().split(".") for file in files}
        drop(
            page,
            {
                file: contents.get(ending) or printouts[name].encode()
                for file, (name, ending) in parted.items()
            },
        )
        last, ending = parted[files[-1]]
        if ending == "nairi":
            expect(text_of(page, "Program").locator(":checked")).to_have_text(last)
            expect(page.locator(".cm-line").first).to_have_text("1 input a")
        expect(text_of(page, "Transcript")).to_have_value(printouts[last])
        if "picture.png" in files:
            expect(page.locator("#status")).to_contain_text("picture.png: this is no plain text")
    for name in names:
        text_of(page, "Program").select_option(label=name)
        expect(text_of(page, "Transcript")).to_have_value(printouts[name])
        expect(page.locator(".cm-line").first).to_have_text("1 input a")


def test_enter_begins_a_line_and_tab_completes(visit):
    page = visit("#workbench")
    write(page, "")
    for typed, key in (("1 stop", "Enter"), ("2 input \\alpha", "Enter"), ("3 prin", "Tab")):
        page.keyboard.type(typed)
        page.wait_for_selector(".cm-tooltip-autocomplete li")
        # The list ignores keys for a moment after it has opened.
        page.wait_for_timeout(1000)
        page.keyboard.press(key)
    expect(page.locator(".cm-line")).to_contain_text(["1 stop", "2 input \\alpha", "3 Печатаем"])


def test_a_breakpoint_finds_a_statement_and_lasts_and_an_edit_of_data_ends_the_pause(visit):
    page = visit("#workbench")
    write(page, "1 let a=1\n\n2 print a")
    for key in ("Control+Home", "ArrowRight", "End", "ArrowRight", "F9"):
        page.keyboard.press(key)
    page.reload()
    press(page, "Run")
    expect(page.locator(".cm-line.paused")).to_have_text("2 print a")
    page.get_by_text("Data", exact=True).click()
    text_of(page, "Data").fill("1")
    expect(page.locator("[data-state]")).to_have_attribute("data-state", "idle")
