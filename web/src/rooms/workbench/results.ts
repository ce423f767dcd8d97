// What a run on the workbench leaves besides its paper: the sheet, the variables, a table and a plot.

import { box, button, failure, folded, make, menu } from "../../ui/dom.ts";
import { call } from "../../engine/engine.ts";
import { save } from "../../storage/files.ts";
import { drawn } from "../../ui/views.ts";
import { say } from "../../words.ts";

export interface RunState {
  paused_row: number | null;
  can_go_back: boolean;
  /** The letters whose values change. The first is the likeliest x. */
  columns: string[];
  table: string;
}

/** Makes a plot of the table, with menus for its letters. */
function plotter(columns: string[]): HTMLElement {
  const plot = box("");
  const choice = (names: string[], value?: string) =>
    Object.assign(menu(names.map((name) => [name, name || "—"])), { value, onchange: draw });
  const y = choice(columns, columns[1]);
  const x = choice(columns, columns[0]);
  const curves = choice(["", ...columns], "");
  const labelled = (words: string, control: HTMLElement) => make("label", {}, words, " ", control);
  async function draw(): Promise<void> {
    const letters = [y.value, x.value, curves.value].filter(Boolean);
    plot.replaceChildren(await call<string>("runner.plot", letters).then(drawn, failure));
  }
  void draw();
  const choices = box(
    "buttons",
    labelled(say("plot"), y),
    labelled(say("against"), x),
    labelled(say("a curve for each"), curves),
  );
  return box("", choices, plot);
}

const nothing = () => make("p", { className: "quiet" }, say("Nothing yet."));

const scrolling = (label: string, html: string) =>
  make(
    "div",
    { className: "scrolling", tabIndex: 0, role: "group", ariaLabel: label },
    drawn(html),
  );

/** Makes an open fold. It is redrawn only if its content has changed, so a person's place in it stays. */
function pane(className: string, title: string) {
  const content = box(className, nothing());
  let shown = "";

  function show(html: string, scrolledTo: "the end" | "where it was"): void {
    if (html === shown) return;
    const before = content.firstElementChild?.scrollTop ?? 0;
    const lines = html ? scrolling(title, html) : nothing();
    content.replaceChildren(lines);
    lines.scrollTop = scrolledTo === "the end" ? lines.scrollHeight : before;
    shown = html;
  }

  return { element: Object.assign(folded(title, content), { open: true }), show };
}

export function results(name: () => string) {
  const variables = pane("variables", say("Variables"));
  const sheet = pane("sheet", say("Worked sheet"));
  const table = box("", nothing());
  const saveTable = button(say("Save the table"), async () =>
    save(`${name()}.csv`, await call("runner.csv")),
  );

  function showProgress(variablesHtml: string, sheetHtml: string): void {
    variables.show(variablesHtml, "where it was");
    // The latest line is at its end.
    sheet.show(sheetHtml, "the end");
  }

  function showTable(state: RunState): void {
    if (!state.table) return table.replaceChildren(nothing());
    table.replaceChildren(
      state.columns.length > 1 ? plotter(state.columns) : "",
      scrolling(say("Table and plot"), state.table),
      saveTable,
    );
  }

  function clear(): void {
    showProgress("", "");
    table.replaceChildren(nothing());
  }

  const element = box("", variables.element, sheet.element, folded(say("Table and plot"), table));
  return { element, showProgress, showTable, clear };
}
