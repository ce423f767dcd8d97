// The teacher's room: sheets and their key to hand out, and marks for what is handed in.

import { upload } from "./upload.ts";
import { announce, box, button, failure, found, make, messageOf, textBox } from "../../ui/dom.ts";
import { call, latest } from "../../engine/engine.ts";
import { openButton, save } from "../../storage/files.ts";
import { Picker } from "../../storage/picker.ts";
import { printPage } from "../../ui/printing.ts";
import type { Room } from "../../ui/room.ts";
import { setSetting, setting, shelves } from "../../storage/shelf.ts";
import { drawn } from "../../ui/views.ts";
import { say, today } from "../../words.ts";

/** What the room shows below its controls. Each has an address under #class, so Back works. */
interface Display {
  content: Node[];
  actions: HTMLElement[];
}

const linkTo = (address: string, label: string) =>
  make("a", { href: address, className: "as-button" }, label);

const printButton = () => button(say("Print"), printPage, "main");

function folderButton(take: (files: File[]) => unknown): HTMLElement {
  const element = openButton(say("Choose a folder…"), take);
  found("input", element).setAttribute("webkitdirectory", "");
  return element;
}

function saveButtons(name: string, csv: () => Promise<string>, json: () => Promise<string>) {
  const saveAs = (file: string, text: Promise<string>) =>
    text.then(
      (written) => save(file, written),
      (error) => announce(messageOf(error)),
    );
  return [
    button(say("Save for a spreadsheet"), () => saveAs(`${name}.csv`, csv())),
    button(say("Save as JSON"), () => saveAs(`${name}.json`, json())),
  ];
}

function howItGoes(): HTMLElement {
  const steps = [
    say("Print the sheets: a page for each student, and one leaf of tables and charts for all."),
    say("Each student chooses their variant at the desk, works it, and presses “Hand in”."),
    say("Collect those files in any way you like, and drop them here together."),
  ];
  const caveat = say("It is practice, not an examination: students can open the key too.");
  return box(
    "quiet for-screen",
    make("ol", {}, ...steps.map((step) => make("li", {}, step))),
    make("p", {}, caveat),
  );
}

/** Returns a new class. The first one takes over the variants that release 1.3 stored. */
const emptyClass = () => ({ name: say("My class"), rows: "", variants: setting("variants") ?? "" });

class Classroom implements Room {
  private address = "class";
  /** Each change of the rows waits for the one before, since it starts from that one's result. */
  private queue: Promise<unknown> = Promise.resolve();
  private isClosed = false;

  private readonly variants = textBox({ placeholder: say("all forty") });
  private readonly progress = make("progress", { hidden: true, ariaLabel: say("Marking") });
  private readonly shown = box("shown");
  private readonly handOutLinks = [
    linkTo("#class/sheets", say("Sheets")),
    linkTo("#class/key", say("Key")),
  ];
  private readonly marksLink = linkTo("#class", say("Marks"));
  private readonly picker = new Picker(shelves.classes, {
    label: say("Class"),
    bundled: [],
    fresh: () => ["", emptyClass()],
    show: ({ variants }) => {
      this.variants.value = variants;
      return this.show();
    },
  });
  private readonly newClass = button(say("New class"), () => this.picker.choose(""));
  private readonly namesNote = make(
    "small",
    {},
    say(
      "This class holds your students' names and work. It stays in this browser until you delete it, and goes into “Save all your work”.",
    ),
  );
  private readonly classBar = make("fieldset", { className: "buttons kept-class" });
  readonly element = box(
    "classroom",
    box("steps for-screen", this.handOutSection(), this.markSection()),
    this.classBar,
    this.shown,
  );

  constructor() {
    this.classBar.append(this.picker.element, this.newClass, this.namesNote);
    this.variants.oninput = () => {
      this.keep("variants", this.variants.value);
      return this.show();
    };
    this.shown.onclick = (event) => this.obeyRowButton(event);
  }

  private handOutSection(): HTMLElement {
    const choice = make("label", {}, say("Variants, such as 1-25"), " ", this.variants);
    return make(
      "section",
      {},
      make("h2", {}, say("Hand out")),
      make("p", {}, say("Each student gets a numbered gear, and takes it through the desk.")),
      box("buttons", choice, ...this.handOutLinks),
    );
  }

  private markSection(): HTMLElement {
    const take = (files: File[]) => this.take(files);
    const invitation = say(
      "Drop what was handed in here: files, a folder, a zip, or saved messages. Nothing is sent anywhere.",
    );
    const choosers = [openButton(say("Choose files…"), take), folderButton(take)];
    return make(
      "section",
      { className: "tray" },
      make("h2", {}, say("Mark")),
      make("p", {}, invitation),
      box("buttons", ...choosers, this.marksLink, this.progress),
    );
  }

  async enter(fragment: string): Promise<void> {
    this.address = fragment;
    this.marksLink.hidden = fragment === "class";
    for (const link of this.handOutLinks)
      link.ariaCurrent = link.hash === `#${fragment}` ? "true" : null;
    // The class is read from its shelf again, since another tab may have added late work.
    const isNewClass = this.shown.hasChildNodes() && !this.picker.key;
    await this.picker.choose(isNewClass ? "" : undefined);
  }

  close = () => {
    this.isClosed = true;
  };

  async take(files: File[]): Promise<void> {
    await this.changeRows(async (rows) => {
      this.progress.hidden = false;
      // The bar shows no value until the first file is read, since one zip may take all the time.
      this.progress.removeAttribute("value");
      await upload(files, (share) => {
        // A change of language, or restored work, has built the room anew.
        if (this.isClosed)
          throw new Error(say("The marking was interrupted. Drop the files again."));
        this.progress.value = share;
      });
      const result = await call<{ kept: string; report: string }>("classroom.end_upload", rows);
      announce(result.report);
      return result.kept;
    });
    // Show the marks, unless the teacher has left the room. A new hash would close the notice.
    if (this.address === "class" || !this.shown.isConnected) return;
    history.pushState(null, "", "#class");
    await this.enter("class");
  }

  /** Answers a click on Remove or Put back. Their numbers hold only for the table on the screen. */
  private async obeyRowButton({ target, detail: clicks }: MouseEvent): Promise<void> {
    const { remove, putBack } = (target as HTMLElement).dataset;
    // The second click of a double click would meet the next row's button.
    if (!(remove || putBack) || clicks > 1 || this.shown.hasAttribute("aria-busy")) return;
    await this.changeRows((rows) =>
      remove
        ? call<string>("classroom.remove_row", rows, Number(remove))
        : call<string>("classroom.put_back", rows, Number(putBack)),
    );
    if (remove)
      announce(say("The row is removed. You can put it back from the foot of the table."));
    const nearest = this.shown.querySelector<HTMLElement>(`[data-remove="${remove ?? 1}"]`);
    (nearest ?? this.shown.querySelector("summary"))?.focus({ preventScroll: true });
  }

  /** Stores what `change` makes of the open class's rows. No other class can be opened meanwhile. */
  private changeRows(change: (rows: string) => Promise<string>): Promise<unknown> {
    const perform = async () => {
      this.classBar.disabled = true;
      this.shown.setAttribute("aria-busy", "true");
      try {
        this.keep("rows", await change(this.picker.piece.rows));
      } catch (error) {
        announce(messageOf(error));
      }
      this.classBar.disabled = false;
      this.progress.hidden = true;
      await this.show();
    };
    return (this.queue = this.queue.then(perform));
  }

  private keep(field: "rows" | "variants", text: string): void {
    this.picker.edit(field, text);
    setSetting("variants");
  }

  private readonly show = latest(async () => {
    const { key, piece } = this.picker;
    this.classBar.hidden = !shelves.classes.keys().length;
    this.newClass.hidden = !key;
    this.namesNote.hidden = !piece.rows;
    this.shown.setAttribute("aria-busy", "true");
    try {
      const display = await this.addressed();
      if (!display) this.shown.replaceChildren(howItGoes());
      else
        this.shown.replaceChildren(
          box("buttons", ...display.actions),
          box("report", ...display.content),
        );
    } catch (error) {
      this.shown.replaceChildren(failure(error));
    }
    this.shown.removeAttribute("aria-busy");
  });

  private async addressed(): Promise<Display | undefined> {
    const [, name, row] = this.address.split("/");
    const { rows, variants } = this.picker.piece;
    if (name === "sheets") {
      const html = await call<string>("classroom.sheets", variants);
      return { content: [drawn(html)], actions: [printButton()] };
    }
    if (name === "key") {
      const csv = () => call<string>("classroom.key_csv", variants);
      const json = () => call<string>("classroom.key_json", variants);
      const html = await call<string>("classroom.key", variants);
      return { content: [drawn(html)], actions: [printButton(), ...saveButtons("key", csv, json)] };
    }
    if (name === "papers") {
      const html = await (row
        ? call<string | null>("classroom.paper", rows, Number(row))
        : call<string | null>("classroom.papers", rows));
      const back = linkTo("#class", say("Back to the marks"));
      if (html) return { content: [drawn(html)], actions: [printButton(), back] };
    }
    return this.marks();
  }

  private async marks(): Promise<Display | undefined> {
    const { name, rows, variants } = this.picker.piece;
    const html = await call<string | null>("classroom.marks", rows, variants);
    if (!html) return undefined;
    const csv = () => call<string>("classroom.marks_csv", rows, variants);
    const json = () => call<string>("classroom.marks_json", rows, variants);
    const papers = linkTo("#class/papers", say("All the papers"));
    const title = make("h2", { className: "for-print" }, `${say("Marks")}: ${name} · ${today()}`);
    return {
      content: [title, drawn(html)],
      actions: [printButton(), papers, ...saveButtons("marks", csv, json)],
    };
  }
}

export const classroom = (): Room => new Classroom();
