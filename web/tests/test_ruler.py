"""Reading a chart at the desk with a mouse, a finger and the keys."""

import re

import pytest
from playwright.sync_api import expect
from support.driving import answer_until, press

from nairi.gear.method import oil
from nairi.gear.method.hertz import read_hertz

N_A = read_hertz(0.99472393).n_a
PHONE = {"viewport": {"width": 390, "height": 844}, "has_touch": True, "is_mobile": True}
# This finds, from the drawing alone, where a curve crosses the dashed line.
CROSSING = """(picture, name) => {
  const x = picture.querySelector(".guide").getBBox().x;
  const points = [...picture.querySelector(`[data-curve="${name}"] polyline`).points];
  const after = points.findIndex((point) => point.x >= x);
  const [a, b] = [points[after - 1], points[after]];
  const y = a.y + ((b.y - a.y) * (x - a.x)) / (b.x - a.x);
  const unit = picture.getScreenCTM();
  return [unit.e + x * unit.a, unit.f + y * unit.d];
}"""


def at_the_curve(page, name):
    answer_until(page, f".chart-paper [data-curve='{name}']")
    page.locator(".chart-paper svg").evaluate("picture => picture.scrollIntoView()")
    return crossing(page, name)


def crossing(page, name):
    return page.locator(".chart-paper svg").evaluate(CROSSING, name)


def reading(page):
    box = page.locator(".question input").first
    expect(box).to_have_value(re.compile("[0-9]"))
    return float(box.input_value().replace(",", "."))


def test_by_mouse_and_by_keys(visit):
    page = visit("#desk", viewport={"width": 1366, "height": 768})
    place = at_the_curve(page, "n_a")
    page.locator(".chart").focus()
    page.keyboard.press("ArrowUp")
    assert reading(page) == pytest.approx(5.025), "the keys start from the foot of the scale"
    for key in ["Shift+ArrowUp"] * 14 + ["ArrowDown"] * 3:
        page.keyboard.press(key)
    assert reading(page) == pytest.approx(N_A, rel=0.005)

    page.mouse.click(place[0], crossing(page, "n_a")[1] + 40)
    assert reading(page) < 0.95 * N_A, "the ruler does not snap to the curve"
    small = page.locator(".chart-paper svg").bounding_box()["width"]
    press(page, "Open large")
    assert page.locator(".chart-paper svg").bounding_box()["width"] > 2 * small
    page.mouse.click(*crossing(page, "n_a"))
    assert reading(page) == pytest.approx(N_A, rel=0.003)
    page.keyboard.press("Escape")
    expect(page.locator("dialog")).to_have_count(0)
    page.keyboard.press("Enter")
    expect(page.locator(".remarks")).to_contain_text("A fair reading")
    press(page, "Take back")
    expect(page.locator(".question h2 sub")).to_have_text("a")


def test_by_a_finger_that_misses_and_then_scrolls(visit):
    page = visit("#desk", **PHONE)
    x, y = at_the_curve(page, "МС-20")
    right = oil.MS_20.parameter(50)
    page.touchscreen.tap(x, y + 8)
    assert reading(page) < 0.95 * right
    while reading(page) < right:
        page.get_by_role("button", name="Move the ruler up").tap()
    assert (before := reading(page)) == pytest.approx(right, rel=0.006)

    top, session = page.evaluate("scrollY"), page.context.new_cdp_session(page)
    for kind, down in [("touchStart", 0), *(("touchMove", step) for step in range(20, 200, 20))]:
        point = {"x": x, "y": y + down}
        session.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [point]})
    session.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
    page.wait_for_function(f"() => scrollY < {top} - 100")
    assert reading(page) == before
