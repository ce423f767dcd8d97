// What a run on the workbench leaves besides its paper: the sheet, the variables, a table and a plot.

import { box, button, failure, folded, make, menu } from "./dom.ts";
import { call } from "./engine.ts";
import { save } from "./files.ts";
import { drawn } from "./views.ts";
import { say } from "./words.ts";

export interface RunState {
  paused_row: number | null;
  variables: string;
  /** The letters whose values change. The first is the likeliest x. */
  columns: string[];
  table: string;
}

function plotter(columns: string[]): HTMLElement {
  const plot = box("");
  const choice = (names: string[], value?: string) =>
    Object.assign(menu(names.map((name) => [name, name || "—"])), { value, onchange: draw });
  const menus = [
    choice(columns, columns[1]),
    choice(columns, columns[0]),
    choice(["", ...columns], ""),
  ];
  const labels = [say("plot"), say("against"), say("a curve for each")];
  async function draw(): Promise<void> {
    const letters = menus.map(({ value }) => value).filter(Boolean);
    plot.replaceChildren(await call<string>("runner.plot", letters).then(drawn, failure));
  }
  void draw();
  return box(
    "",
    box("buttons", ...menus.map((each, index) => make("label", {}, `${labels[index]} `, each))),
    plot,
  );
}

export function results(name: () => string) {
  const [sheet, variables, table] = [box("sheet"), box("variables"), box("")];
  const nothing = () => make("p", { className: "quiet" }, say("Nothing yet."));
  const scrolling = (label: string, html: string) =>
    make(
      "div",
      { className: "scrolling", tabIndex: 0, role: "group", ariaLabel: label },
      drawn(html),
    );
  const saveTable = button(say("Save the table"), async () =>
    save(`${name()}.csv`, await call("runner.csv")),
  );

  /** Its end stays in sight, where the latest line is. */
  function showSheet(html = ""): void {
    const lines = html ? scrolling(say("Worked sheet"), html) : nothing();
    sheet.replaceChildren(lines);
    lines.scrollTop = lines.scrollHeight;
  }

  function show(state?: RunState): void {
    if (!state) showSheet();
    variables.replaceChildren(
      state?.variables ? scrolling(say("Variables"), state.variables) : nothing(),
    );
    if (!state?.table) return table.replaceChildren(nothing());
    table.replaceChildren(
      state.columns.length > 1 ? plotter(state.columns) : "",
      scrolling(say("Table and plot"), state.table),
      saveTable,
    );
  }

  show();
  const element = box(
    "",
    Object.assign(folded(say("Variables"), variables), { open: true }),
    Object.assign(folded(say("Worked sheet"), sheet), { open: true }),
    folded(say("Table and plot"), table),
  );
  return { element, show, showSheet };
}
