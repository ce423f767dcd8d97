// The workbench: which work is open, and how it comes in and goes out.

import { announce, box, button, folded, make, textBox } from "./dom.ts";
import { Editor } from "./editor.ts";
import { call } from "./engine.ts";
import { base64Of, openButton, save } from "./files.ts";
import { marking } from "./marking.ts";
import { panel } from "./panels.ts";
import type { Room } from "./room.ts";
import { runner } from "./runner.ts";
import {
  blank,
  change,
  discard,
  isShelved,
  type Part,
  shelved,
  unshelve,
  type Work,
} from "./shelf.ts";
import { recall, remember } from "./storage.ts";
import { drawn } from "./views.ts";
import { say } from "./words.ts";

const FIRST_PROGRAM = "squares";
const SHARED = "(shared)";

export async function workbench(): Promise<Room> {
  const bundled = await call<string[][]>("rooms.programs", false);
  let [key, work] = ["", blank("")];

  const editor = new Editor((text) => edit("listing", text));
  const machine = runner(editor, () => work);
  const marks = marking(editor, () => work);
  const programs = make("select", { ariaLabel: say("Program") });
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

  function settleOn(newKey: string): void {
    key = newKey;
    notice.hidden = key !== SHARED;
    remove.hidden = !isShelved(key);
    if (key !== SHARED && location.hash.startsWith("#listing="))
      history.replaceState(null, "", "#workbench");
    const group = (label: string, options: string[][]) =>
      options.length
        ? make("optgroup", { label }, ...options.map(([value, text]) => new Option(text, value)))
        : "";
    programs.replaceChildren(group(say("Yours"), shelved()), group(say("Bundled"), bundled));
    programs.value = key;
    if (programs.selectedIndex < 0) programs.prepend(new Option(work.name, key, true, true));
    else if (key !== (recall("current") ?? FIRST_PROGRAM)) remember("current", key);
  }

  function edit(part: Part, text: string): void {
    // Later, because the editor is still in the middle of its change.
    if (part === "listing") queueMicrotask(machine.stop);
    const newKey = change(key, work, part, text);
    if (newKey !== key) settleOn(newKey);
    void marks.check();
  }

  function open(newKey: string, newWork: Work): void {
    work = newWork;
    settleOn(newKey);
    editor.open(work.listing);
    for (const part of ["data", "transcript", "notes"] as const) panels[part].fill(work[part]);
    marks.element.replaceChildren();
    void Promise.all([machine.forget(), marks.check()]);
  }

  async function choose(wanted = FIRST_PROGRAM): Promise<void> {
    if (shelved().some(([each]) => each === wanted)) return open(wanted, unshelve(wanted));
    const name = bundled.some(([each]) => each === wanted) ? wanted : FIRST_PROGRAM;
    open(name, await call("workbench.bundled", name));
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
        open("", blank(file.name.replace(/\.\w+$/, ""), text));
        edit(part, text);
      } else if (part === "gear") dispatchEvent(new CustomEvent("gear-file", { detail: file }));
      else others.push({ file, part });
    }
    for (const { file, part } of others) {
      const { text } = await read(file);
      // What stood there stays on the shelf, in the work as it was.
      if (work[part].trim() && work[part] !== text) open("", { ...work });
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

  const remove = button(say("Delete"), () => {
    if (!confirm(`${say("Delete this program from the browser?")} ${work.name}`)) return;
    discard(key);
    programs.focus();
    return choose(shelved().at(-1)?.[0]);
  });
  const saver = (label: string, suffix: string, text: () => Promise<string>) =>
    button(label, async () => save(work.name + suffix, await text()));
  programs.onchange = () => choose(programs.value);
  const filing = box(
    "buttons",
    programs,
    button(say("New"), () => {
      open("", blank(say("program")));
      editor.view.focus();
    }),
    openButton(say("Open…"), take),
    saver(say("Save the listing"), ".nairi", () => call("workbench.file_text", work.listing)),
    saver(say("Save the paper"), ".txt", () => call("runner.paper")),
    button(say("Link"), share),
    remove,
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
    if (listing !== undefined) return open(SHARED, blank(say("shared"), listing));
    return !work.name || key === SHARED ? choose(recall("current")) : undefined;
  }

  const element = box("workbench", notice, filing, box("columns", writing, machine.output));
  element.onkeydown = (event) => {
    if (event.key === "Escape" && !event.defaultPrevented) machine.stop();
  };
  return { element, enter, take, close: machine.stop };
}
