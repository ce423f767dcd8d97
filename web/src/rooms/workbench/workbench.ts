// The workbench: which work is open, and how it comes in and goes out.

import { announce, box, button, folded, make } from "../../ui/dom.ts";
import { Editor } from "./editor.ts";
import { call } from "../../engine/engine.ts";
import { openButton, save } from "../../storage/files.ts";
import { marking } from "./live-check.ts";
import { panel } from "./panels.ts";
import { blank, COMPANIONS, OpenProgram } from "./open-program.ts";
import { takeFiles } from "./dropping.ts";
import type { Room } from "../../ui/room.ts";
import { looksLikeARoll, partRolls } from "./rolls.ts";
import { runner } from "./runner.ts";
import { arrivalNotice, isLink, linkNotice, type Opened } from "./sharing.ts";
import { type Part, shelves } from "../../storage/shelf.ts";
import { drawn } from "../../ui/views.ts";
import { say } from "../../words.ts";

/** The key of a listing that came in a link, until its first edit puts it on the shelf. */
const SHARED = "(shared)";

export async function workbench(): Promise<Room> {
  const program = new OpenProgram(await call<string[][]>("rooms.programs"), {
    onOpen: show,
    onFill(part) {
      panels[part].fill(program.work[part]);
      if (program.work[part] && part !== "notes") panels[part].element.open = true;
      afterAChange(part);
    },
  });
  const { picker } = program;
  const editor = new Editor({
    onEdit: (text) => edit("listing", text),
    onBreakpoints: (rows) => (program.breakpoints = rows),
  });
  const machine = runner(editor, () => program.work);
  const marks = marking(
    editor,
    () => program.work,
    async () => announce((await partRolls(program)).join("\n")),
  );
  // The notices of a link that was followed to come here, and of one that was made here.
  const arrival = box("");
  const departure = box("");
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
      button(say("Compare"), () => machine.compare(false)),
      button(say("Suggest repairs"), () => machine.compare(true)),
      button(say("Proofread"), () => machine.proofread()),
    ),
    notes: panel(
      say("Notes"),
      say("What the letters mean, in TOML."),
      (text) => edit("notes", text),
      button(say("Save the notes"), () =>
        save(`${program.work.name}.notes.toml`, program.work.notes),
      ),
    ),
  };

  function show(): void {
    const { work, breakpoints } = program;
    leaveLinks();
    editor.open(work.listing, breakpoints);
    for (const part of COMPANIONS) panels[part].fill(work[part]);
    // The numbers that a run will read are never out of sight.
    if (work.data.trim()) panels.data.element.open = true;
    marks.element.replaceChildren();
    void Promise.all([machine.forget(), marks.check()]);
  }

  /** Removes the notices and the address of a link, which stands for the text as it was. */
  function leaveLinks(): void {
    departure.replaceChildren();
    if (picker.key === SHARED) return;
    arrival.replaceChildren();
    if (isLink(location.hash.slice(1))) history.replaceState(null, "", "#workbench");
  }

  function edit(part: Part, text: string): void {
    program.edit(part, text);
    afterAChange(part);
  }

  function afterAChange(part: Part): void {
    // This is put off, because the editor is still in the middle of its change.
    queueMicrotask(part === "transcript" ? machine.withdrawRepairs : machine.giveUp);
    leaveLinks();
    void marks.check();
  }

  const take = (files: File[]) => takeFiles(files, program);

  async function share(): Promise<void> {
    const { listing } = program.work;
    const { notice, field } = await linkNotice(listing, () => saveListing.click());
    if (listing !== program.work.listing) return;
    departure.replaceChildren(notice);
    field.select();
    field.focus();
  }

  const saveListing = button(say("Save the listing"), async () => {
    const { name, listing } = program.work;
    save(`${name}.nairi`, await call("workbench.file_text", listing));
  });
  const filing = box(
    "buttons",
    picker.element,
    button(say("New"), () => {
      picker.open(blank(say("program")));
      editor.view.focus();
    }),
    openButton(say("Open…"), take),
    saveListing,
    button(say("Save the paper"), machine.savePaper),
    button(say("Link"), share),
  );
  const signs = (await call<string[][]>("workbench.palette")).map(([sign = "", title]) =>
    Object.assign(
      button(sign, () => editor.insert(sign)),
      { title },
    ),
  );
  const glosses = make("input", { type: "checkbox", checked: true });
  glosses.onchange = () => element.classList.toggle("bare", !glosses.checked);
  machine.controls.append(make("label", {}, glosses, " ", say("glosses")));
  const writing = box("writing", editor.view.dom, marks.element);
  const folds = box(
    "folds",
    box(
      "for-screen",
      folded(say("The language"), drawn(await call("workbench.reference"))),
      folded(say("Letters and signs"), box("palette", ...signs)),
    ),
    ...Object.values(panels).map(({ element }) => element),
  );

  async function enter(fragment: string): Promise<void> {
    if (isLink(fragment)) {
      const opened = await call<Opened>("links.opened", fragment);
      const name = opened.state === "damaged" ? say("damaged-link") : say("shared");
      // The breakpoints of the last link are not this one's.
      shelves.programs.discard(SHARED);
      picker.open(blank(name, opened.listing), SHARED);
      arrival.replaceChildren(arrivalNotice(opened));
    } else if (!program.work.name || picker.key === SHARED) await picker.choose();
  }

  const element = box(
    "workbench",
    arrival,
    filing,
    departure,
    box("columns", machine.controls, writing, machine.output, folds),
  );
  element.onkeydown = (event) => {
    if (event.key === "Escape" && !event.defaultPrevented) machine.stop();
  };
  // A pasted roll opens as a dropped one does, so it replaces nothing.
  const takeARoll = (event: ClipboardEvent) => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (!looksLikeARoll(text)) return;
    event.preventDefault();
    event.stopPropagation();
    void take([new File([text], `${say("roll")}.txt`)]);
  };
  element.addEventListener("paste", takeARoll, { capture: true });
  return { element, enter, take, close: machine.stop };
}
