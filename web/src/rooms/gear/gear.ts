// A gear of one's own: the form, and the report that follows it.

import { takeToTheDesk } from "../desk/work.ts";
import { announce, box, button, folded, make, menu, messageOf, textBox } from "../../ui/dom.ts";
import { call, latest } from "../../engine/engine.ts";
import { base64Of, openButton, save, stemOf } from "../../storage/files.ts";
import { Report } from "./report.ts";
import { Picker } from "../../storage/picker.ts";
import { printPage } from "../../ui/printing.ts";
import type { Room } from "../../ui/room.ts";
import { scripted } from "../../ui/scripts.ts";
import { setSetting, setting, shelves } from "../../storage/shelf.ts";
import { say, today } from "../../words.ts";

interface Field {
  key: string;
  label: string;
  hint: string;
  unit: string;
  units: string[][];
  choices: string[][];
  is_usual: boolean;
  /** Keys that say the same thing another way, and count in its place. */
  yields_to: string[];
}
type Values = Record<string, [text: string, unit: string]>;

function row(field: Field) {
  const id = `gear-${field.key}`;
  const entry = field.choices.length
    ? menu([["", "—"], ...field.choices], { id })
    : textBox({ id });
  const units = menu(field.units, { ariaLabel: `${field.label}: ${say("unit")}` });
  const note = make("small", { id: `${id}-note` });
  entry.setAttribute("aria-describedby", note.id);
  const label = make("label", { htmlFor: id }, scripted(field.label));
  const unit = field.units.length > 1 ? units : (field.units[0]?.[1] ?? "");

  function fill(text: string, itsUnit: string): void {
    // A word that the menu lacks must still be seen, and refused.
    if (
      entry instanceof HTMLSelectElement &&
      ![...entry.options].some(({ value }) => value === text)
    )
      entry.add(new Option(text));
    [entry.value, units.value] = [text, itsUnit];
  }

  return { ...field, entry, units, note, fill, element: box("field", label, entry, unit, note) };
}

const valuesOf = (rows: ReturnType<typeof row>[]): Values =>
  Object.fromEntries(rows.map(({ key, entry, units }) => [key, [entry.value, units.value]]));

function parsed(kept: string): Values {
  try {
    const entries = Object.entries(JSON.parse(kept) as Values);
    return Object.fromEntries(entries.map(([key, [text, unit]]) => [key, [text, unit]]));
  } catch {
    return {};
  }
}

export async function gear(): Promise<Room> {
  const rows = (await call<Field[]>("gear_form.fields")).map(row);
  const inSi = make("input", { type: "checkbox", checked: !setting("paper-units") });
  const report = new Report();
  const atTheDesk = button(say("Work it at the desk"), () =>
    takeToTheDesk(picker.piece.name, report.blankRecord),
  );
  const verdict = make("p", { className: "brief", role: "status" });
  const elements = (areUsual: boolean) =>
    rows.filter((each) => each.is_usual === areUsual).map((each) => each.element);
  const more = folded(say("More"), ...elements(false));

  const values = () => valuesOf(rows.filter(({ entry }) => !entry.disabled));

  const calculate = latest(async () => {
    for (const { entry, yields_to } of rows)
      entry.disabled = rows.some(
        (other) => yields_to.includes(other.key) && other.entry.value.trim(),
      );
    atTheDesk.disabled = true;
    const { faults } = await report.calculate(values(), inSi.checked);
    atTheDesk.disabled = !report.blankRecord;
    for (const { key, entry, note, hint, is_usual } of rows) {
      note.replaceChildren(
        faults[key] ?? (entry.disabled ? say("not used: it is given another way") : scripted(hint)),
      );
      entry.ariaInvalid = String(key in faults);
      if (key in faults && !is_usual) more.open = true;
    }
    const first = report.element.querySelector("p.good, p.warning, p.bad, .error");
    Object.assign(verdict, {
      // It stays above the boxes as they scroll, so of many faults it has room for the first only.
      textContent: first?.textContent.split("\n")[0],
      className: `brief ${first?.className}`,
    });
  });

  const picker = new Picker(shelves.gears, {
    label: say("Gear"),
    bundled: [["example", say("Lopato's gear")]],
    fresh: async () => [
      "example",
      { name: say("gear"), values: JSON.stringify(await call("gear_form.example")) },
    ],
    show(piece) {
      const given = parsed(piece.values);
      for (const { key, fill, unit } of rows) fill(...(given[key] ?? ["", unit]));
      return calculate();
    },
  });

  /** Adds each gear file to the menu, and opens the last. A faulty one does not stop the others. */
  async function take(files: File[]): Promise<void> {
    const faults = [];
    for (const file of files) {
      try {
        const given = await call<Values>("gear_form.opened", file.name, await base64Of(file));
        const piece = { name: stemOf(file), values: JSON.stringify(given) };
        await picker.choose(shelves.gears.adopt(piece));
      } catch (error) {
        faults.push(messageOf(error));
      }
    }
    if (faults.length) announce(faults.join("\n"));
  }

  const form = box("form", verdict, ...elements(true), more);
  form.oninput = () => {
    picker.edit("values", JSON.stringify(valuesOf(rows)));
    return calculate();
  };
  inSi.onchange = () => {
    setSetting("paper-units", inSi.checked ? undefined : "yes");
    return calculate();
  };
  await picker.choose();

  const printedTitle = make("h2", { className: "for-print" });
  function nameAndDateThePrint(): void {
    const name = picker.key === "example" ? say("Lopato's gear") : picker.piece.name;
    printedTitle.textContent = `${name} · ${today()}`;
  }
  addEventListener("beforeprint", nameAndDateThePrint);

  const controls = box(
    "buttons",
    picker.element,
    openButton(say("Open…"), take),
    button(say("Save the gear file"), async () =>
      save(`${picker.piece.name}.toml`, await call("gear_form.file_text", values())),
    ),
    button(say("Print the report"), () => report.completed().then(printPage)),
    atTheDesk,
    make("label", {}, inSi, " ", say("results in SI units")),
  );
  const about = say(
    "The same listings, run for your numbers. The charts are rebuilt here, so even Lopato's gear differs a little from his print. In it, the exact hardness, the duty and the kind of drive are our choice.",
  );
  return {
    element: box(
      "gear",
      make("p", { className: "quiet about" }, about),
      controls,
      printedTitle,
      box("columns", form, report.element),
    ),
    take,
    close: () => removeEventListener("beforeprint", nameAndDateThePrint),
  };
}
