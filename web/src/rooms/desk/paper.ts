// The machine's side of the desk: its paper, with Lopato's print in the margin.

import { box, failure, found, make } from "../../ui/dom.ts";
import { call } from "../../engine/engine.ts";
import { drawn } from "../../ui/views.ts";
import { say } from "../../words.ts";

/** As in nairi/views/run/commentary.py. */
const CHARACTERS_PER_SECOND = 10;

export class Paper {
  private readonly lines = box("lines");
  private readonly hint = make("p", { className: "quiet for-screen" });
  readonly element = box("desk-paper", this.lines, this.hint);
  /** The HTML of each line that is on the paper. */
  private shown: string[] = [];

  constructor() {
    // This event does not bubble, so it is caught on its way down.
    this.lines.addEventListener("toggle", ({ target }) => void this.fillSlip(target as Element), {
      capture: true,
    });
  }

  /** Lines that stand already are left alone, so an open slip stays open. Gives the new ones. */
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
    if (!this.lines.querySelector(".printed"))
      return say("Your typing comes here in red, and what the machine prints in black.");
    const why = say("Choose a printed number to see where it came from.");
    const margin = say("The marks in the margin set it beside Lopato's print.");
    return this.lines.querySelector(".margin") ? `${why} ${margin}` : why;
  }

  private async fillSlip(margin: Element): Promise<void> {
    const slip = found(".slip", margin);
    if (slip.hasChildNodes()) return;
    const place = [...this.lines.querySelectorAll(".margin")].indexOf(margin);
    slip.append(say("Working…"));
    try {
      const record = this.lines.dataset.record;
      slip.replaceChildren(drawn(await call<string>("desk.slip_of_paper", record, place)));
    } catch (error) {
      slip.replaceChildren(failure(error));
    }
  }
}

/** Brings the lines out one by one, and each printed value a character at a time. */
export async function typeOut(lines: HTMLElement[], isWanted: () => boolean): Promise<void> {
  for (const line of lines) line.hidden = true;
  for (const line of lines) {
    line.hidden = false;
    const value = line.querySelector(".printed .value");
    if (!value || !isWanted()) continue;
    line.scrollIntoView({ block: "nearest" });
    const characters = value.textContent.length;
    const duration = (1000 * characters) / CHARACTERS_PER_SECOND;
    const uncovering = { clipPath: ["inset(0 100% 0 0)", "inset(0)"] };
    value.animate(uncovering, { duration, easing: `steps(${characters})` });
    // Not the animation's own end, which never comes once the room is left.
    await new Promise((resolve) => setTimeout(resolve, duration));
  }
}
