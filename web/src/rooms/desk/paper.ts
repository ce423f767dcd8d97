// The machine's side of the desk: its roll of paper, with our notes in the margin.

import { box, failure, make } from "../../ui/dom.ts";
import { call } from "../../engine/engine.ts";
import { drawn } from "../../ui/views.ts";
import { say } from "../../words.ts";

/** The typewriter's speed, as in nairi/views/run/commentary.py. */
const CHARACTERS_PER_SECOND = 10;

export class Paper {
  private readonly lines = box("lines");
  private readonly hint = make("p", { className: "quiet for-screen" });
  readonly element = box("desk-paper", this.lines, this.hint);
  /** The HTML of each line that is on the paper. */
  private shown: string[] = [];

  constructor() {
    // This event does not bubble, so it is caught on its way down.
    this.lines.addEventListener("toggle", ({ target }) => void this.fillNote(target as Element), {
      capture: true,
    });
  }

  /** Shows the paper, and returns its new lines. The rest are left alone, so folds stay open. */
  show(paper: string[], record: string): HTMLElement[] {
    const firstChanged = this.shown.findIndex((line, index) => line !== paper[index]);
    const kept = firstChanged < 0 ? this.shown.length : firstChanged;
    for (const line of [...this.lines.children].slice(kept)) line.remove();
    const added = paper.slice(kept).map((line) => box("line", drawn(line)));
    this.lines.append(...added);
    this.lines.dataset.record = record;
    this.shown = paper;
    this.hint.textContent = this.hintForWhatIsThere();
    return added;
  }

  private hintForWhatIsThere(): string {
    if (!this.lines.querySelector("[data-answer]"))
      return say("Your typing comes here in red, and what the machine prints in black.");
    const hints = [say("Choose a red number to change it.")];
    if (this.lines.querySelector(".printed"))
      hints.push(say("Choose a printed number to see where it came from."));
    if (this.lines.querySelector(".compared"))
      hints.push(say("The signs in the margin set it beside Lopato's print."));
    return `${say("The margin is ours.")} ${hints.join(" ")}`;
  }

  /** Fetches the note on Lopato's value, the first time that its fold is opened. */
  private async fillNote(fold: Element): Promise<void> {
    const note = fold.querySelector(".beside-print");
    if (!note || note.hasChildNodes()) return;
    const place = [...this.lines.querySelectorAll(".compared")].indexOf(fold);
    note.append(say("Working…"));
    try {
      const record = this.lines.dataset.record ?? "";
      note.replaceChildren(drawn(await call<string>("desk.note_on_the_print", record, place)));
    } catch (error) {
      note.replaceChildren(failure(error));
    }
  }
}

/** Reveals the lines one by one, and each printed value a character at a time. */
export async function typeOut(lines: HTMLElement[], isWanted: () => boolean): Promise<void> {
  for (const line of lines) line.hidden = true;
  for (const line of lines) {
    line.hidden = false;
    const values = [...line.querySelectorAll<HTMLElement>(".printed .value")];
    for (const value of values) value.style.visibility = "hidden";
    for (const value of values) {
      value.style.visibility = "";
      if (isWanted()) await uncover(value);
    }
  }
}

async function uncover(value: HTMLElement): Promise<void> {
  value.scrollIntoView({ block: "nearest" });
  const characters = value.textContent.length;
  const duration = (1000 * characters) / CHARACTERS_PER_SECOND;
  const uncovering = { clipPath: ["inset(0 100% 0 0)", "inset(0)"] };
  value.animate(uncovering, { duration, easing: `steps(${characters})` });
  // The animation's own end never comes once the room is left, so a timer is awaited instead.
  await new Promise((resolve) => setTimeout(resolve, duration));
}
