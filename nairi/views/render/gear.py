"""A gear's title block, its bar charts and a number's dependencies, as HTML for gear.css."""

from nairi.views.render.markup import Html, element
from nairi.views.render.scripts import scripted
from nairi.views.view import Bar, Bars, Datum, Dependencies, Dependency, TitleBlock


def title_block_html(block: TitleBlock) -> Html:
    caption = element("figcaption", block.title) if block.title else ""
    return element("figure.title-block", caption, element("dl", *map(_datum, block.data)))


def _datum(datum: Datum) -> Html:
    remark = element("small", datum.remark) if datum.remark else ""
    value = element("dd", datum.value, " ", remark)
    return element("div", element("dt", scripted(datum.label)), value, data_key=datum.key or None)


def bars_html(chart: Bars) -> Html:
    caption = element("figcaption", scripted(chart.title)) if chart.title else ""
    rows = (_bar(bar, chart.full_share) for bar in chart.bars)
    return element("figure.bars", caption, element("ol", *rows))


def _bar(bar: Bar, full_share: float) -> Html:
    side = "less" if bar.share < 0 else "more"
    cut = "cut" if abs(bar.share) > full_share else ""
    percent = 50 * min(abs(bar.share) / full_share, 1)
    drawn = element(f"span.{side}.{cut}", style=f"width: {percent:.1f}%")
    return element(
        "li",
        element("span.label", scripted(bar.label), " ", element("small", bar.kind_in_words)),
        element("span.track", drawn, aria_hidden="true"),
        element("span.number", bar.text),
        element("span.number.outcome", bar.outcome),
        data_kind=bar.kind,
    )


def dependencies_html(dependencies: Dependencies) -> Html:
    """Render a number's inputs as collapsed HTML sections, which the page fills when opened."""
    return element("div.dependencies", *map(_dependency, dependencies.dependencies))


def _dependency(dependency: Dependency) -> Html:
    summary = element(
        "summary",
        scripted(f"{dependency.meaning} "),
        element("code", dependency.letter),
        " ",
        element("b", scripted(dependency.value)),
        " ",
        element("span.note", dependency.source),
    )
    return element("details", summary, data_level=dependency.address)
