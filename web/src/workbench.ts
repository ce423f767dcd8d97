// The workbench: which work is open, and how it comes in and goes out.

import { announce, box, button, folded, make, textBox } from "./dom.ts";
import { Editor } from "./editor.ts";
import { call } from "./engine.ts";
import { base64Of, openButton, save, stemOf } from "./files.ts";
import { marking } from "./marking.ts";
import { panel } from "./panels.ts";
import { Picker } from "./picker.ts";
import type { Room } from "./room.ts";
import { runner } from "./runner.ts";
import { type Part, shelves, type Work } from "./shelf.ts";
import { drawn } from "./views.ts";
import { say } from "./words.ts";

const FIRST_PROGRAM = "squares";
const SHARED = "(shared)";

const blank = (name: string, listing = ""): Work => ({
  name,
  listing,
  data: "",
  transcript: "",
  notes: "",
});

export async function workbench(): Promise<Room> {
  const bundled = await call<string[][]>("rooms.programs", false);
  let work = blank("");

  const editor = new Editor((text) => edit("listing", text));
  const machine = runner(editor, () => work);
  const marks = marking(editor, () => work);
  const fromLink = say(
    "This program came in a link. It does not run by itself, and your own work is kept.",
  );
  const notice = box(
    "notice",
    make("span", {}, fromLink),
    make("a", { href: "#workbench" }, say("Back to your own work")),
  );
  const panels = {
    data: panel(
      say("Data"),
      say(
        "Numbers for the program to read, as you would type them or as a spreadsheet saves them. With none, it asks you.",
      ),
      (text) => edit("data", text),
    ),
    transcript: panel(
      say("Transcript"),
      say("A printout to hold the listing against. Typed numbers follow a >."),
      (text) => edit("transcript", text),
      button(say("Compare"), () => machine.examine("workbench.compare", false)),
      button(say("Suggest repairs"), () => machine.examine("workbench.compare", true)),
      button(say("Proofread"), () => machine.examine("workbench.proofread")),
    ),
    notes: panel(
      say("Notes"),
      say("What the letters mean, in TOML."),
      (text) => edit("notes", text),
      button(say("Save the notes"), () => save(`${work.name}.notes.toml`, work.notes)),
    ),
  };

  const picker = new Picker(shelves.programs, {
    label: say("Program"),
    bundled,
    async fresh(wanted) {
      const name = bundled.some(([each]) => each === wanted) ? wanted : FIRST_PROGRAM;
      return [name, await call<Work>("workbench.bundled", name)];
    },
    show(piece) {
      work = piece;
      followKey();
      editor.open(work.listing);
      for (const part of ["data", "transcript", "notes"] as const) panels[part].fill(work[part]);
      marks.element.replaceChildren();
      void Promise.all([machine.forget(), marks.check()]);
    },
  });

  function followKey(): void {
    notice.hidden = picker.key !== SHARED;
    if (picker.key !== SHARED && location.hash.startsWith("#listing="))
      history.replaceState(null, "", "#workbench");
  }

  function edit(part: Part, text: string): void {
    // Later, because the editor is still in the middle of its change.
    if (part === "listing") queueMicrotask(machine.stop);
    picker.edit(part, text);
    followKey();
    void marks.check();
  }

  async function take(files: File[]): Promise<void> {
    const read = async (file: File) =>
      call<{ part: Part | "gear"; text: string }>(
        "dropped.opened",
        file.name,
        await base64Of(file),
        work.listing,
      );
    // The listing first: its letters help to tell the other files' encoding.
    const others = [];
    for (const file of files) {
      const { part, text } = await read(file);
      if (part === "listing") {
        picker.open(blank(stemOf(file), text));
        edit(part, text);
      } else if (part === "gear") dispatchEvent(new CustomEvent("gear-file", { detail: file }));
      else others.push({ file, part });
    }
    for (const { file, part } of others) {
      const { text } = await read(file);
      // What stood there stays on the shelf, in the work as it was.
      if (work[part].trim() && work[part] !== text) picker.open({ ...work });
      edit(part, text);
      panels[part].fill(text);
      panels[part].element.open = true;
      announce(`${file.name} → ${panels[part].title}`);
    }
  }

  function share(): void {
    const value = `${location.href.split("#")[0]}#listing=${encodeURIComponent(work.listing.toWellFormed())}`;
    const field = textBox({ value, readOnly: true, ariaLabel: say("Link") });
    announce(say("Copy this link to share the listing:"), field);
    field.select();
    field.focus();
  }

  const saver = (label: string, suffix: string, text: () => Promise<string>) =>
    button(label, async () => save(work.name + suffix, await text()));
  const filing = box(
    "buttons",
    picker.element,
    button(say("New"), () => {
      picker.open(blank(say("program")));
      editor.view.focus();
    }),
    openButton(say("Open…"), take),
    saver(say("Save the listing"), ".nairi", () => call("workbench.file_text", work.listing)),
    saver(say("Save the paper"), ".txt", () => call("runner.paper")),
    button(say("Link"), share),
  );
  const signs = (await call<string[][]>("workbench.palette")).map(([sign = "", title]) =>
    Object.assign(
      button(sign, () => editor.insert(sign)),
      { title },
    ),
  );
  const glosses = make("input", { type: "checkbox", checked: true, className: "glossed" });
  machine.controls.append(make("label", {}, glosses, " ", say("glosses")));
  const writing = box(
    "",
    machine.controls,
    editor.view.dom,
    marks.element,
    folded(say("The language"), drawn(await call("workbench.reference"))),
    folded(say("Letters and signs"), box("palette", ...signs)),
    ...Object.values(panels).map(({ element }) => element),
  );

  function enter(listing: string | undefined) {
    if (listing !== undefined) return picker.open(blank(say("shared"), listing), SHARED);
    return !work.name || picker.key === SHARED ? picker.choose() : undefined;
  }

  const element = box("workbench", notice, filing, box("columns", writing, machine.output));
  element.onkeydown = (event) => {
    if (event.key === "Escape" && !event.defaultPrevented) machine.stop();
  };
  return { element, enter, take, close: machine.stop };
}
