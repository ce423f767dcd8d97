// The workbench: which work is open, and how it comes in and goes out.

import { announce, box, button, folded, make } from "../../ui/dom.ts";
import { Editor } from "./editor.ts";
import { call } from "../../engine/engine.ts";
import { base64Of, openButton, save, stemOf } from "../../storage/files.ts";
import { marking } from "./live-check.ts";
import { panel } from "./panels.ts";
import { Picker } from "../../storage/picker.ts";
import { passOn, type Room } from "../../ui/room.ts";
import { runner } from "./runner.ts";
import { arrivalNotice, isLink, linkNotice, type Opened } from "./sharing.ts";
import { type Part, shelves, type Work } from "../../storage/shelf.ts";
import { drawn } from "../../ui/views.ts";
import { say } from "../../words.ts";

const FIRST_PROGRAM = "squares";
/** The key of a listing that came in a link, until its first edit puts it on the shelf. */
const SHARED = "(shared)";

const blank = (name: string, listing = ""): Work => ({
  name,
  listing,
  data: "",
  transcript: "",
  notes: "",
});

export async function workbench(): Promise<Room> {
  const bundled = await call<string[][]>("rooms.programs");
  let work = blank("");

  const editor = new Editor((text) => edit("listing", text));
  const machine = runner(editor, () => work);
  const marks = marking(editor, () => work);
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
      leaveLinks();
      editor.open(work.listing);
      for (const part of ["data", "transcript", "notes"] as const) panels[part].fill(work[part]);
      marks.element.replaceChildren();
      void Promise.all([machine.forget(), marks.check()]);
    },
  });

  /** A link stands for the text as it was: its notices go when the text changes. */
  function leaveLinks(): void {
    departure.replaceChildren();
    if (picker.key === SHARED) return;
    arrival.replaceChildren();
    if (isLink(location.hash.slice(1))) history.replaceState(null, "", "#workbench");
  }

  function edit(part: Part, text: string): void {
    // Later, because the editor is still in the middle of its change.
    if (part === "listing") queueMicrotask(machine.giveUp);
    picker.edit(part, text);
    leaveLinks();
    void marks.check();
  }

  /** A listing becomes a new piece, a gear goes to its own room, and the rest joins the open piece. */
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
      } else if (part === "gear") passOn([file], "gear");
      else others.push({ file, part });
    }
    for (const { file, part } of others) {
      const { text } = await read(file);
      // Other data, say, are there already: the file goes into a copy, and the old work stays.
      if (work[part].trim() && work[part] !== text) picker.open({ ...work });
      edit(part, text);
      panels[part].fill(text);
      panels[part].element.open = true;
      announce(`${file.name} → ${panels[part].title}`);
    }
  }

  async function share(): Promise<void> {
    const { listing } = work;
    const { notice, field } = await linkNotice(listing, () => saveListing.click());
    if (listing !== work.listing) return;
    departure.replaceChildren(notice);
    field.select();
    field.focus();
  }

  const saver = (label: string, suffix: string, text: () => Promise<string>) =>
    button(label, async () => save(work.name + suffix, await text()));
  const saveListing = saver(say("Save the listing"), ".nairi", () =>
    call("workbench.file_text", work.listing),
  );
  const filing = box(
    "buttons",
    picker.element,
    button(say("New"), () => {
      picker.open(blank(say("program")));
      editor.view.focus();
    }),
    openButton(say("Open…"), take),
    saveListing,
    saver(say("Save the paper"), ".txt", () => call("runner.paper")),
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
      picker.open(blank(name, opened.listing), SHARED);
      arrival.replaceChildren(arrivalNotice(opened));
    } else if (!work.name || picker.key === SHARED) await picker.choose();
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
  return { element, enter, take, close: machine.stop };
}
