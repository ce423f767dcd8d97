// The report on a gear of one's own. Its verdict follows each edit at once, and the rest after it.

import { box, failure } from "../../ui/dom.ts";
import { call } from "../../engine/engine.ts";
import { drawn } from "../../ui/views.ts";

/** The start of a report, from nairi/page/gear_form.py. With faults, it has no report and no record. */
interface Start {
  faults: Record<string, string>;
  report: string;
  record?: string;
  blank_record?: string;
}

/** The wait before the later sections, so that they do not delay the verdict while a number is typed. */
const PAUSE_MS = 300;

export class Report {
  readonly element = box("report");
  /** The record of this gear with nothing typed yet; empty while the form has faults. */
  blankRecord = "";
  private edition = 0;
  /** The part of the latest report that is being made. */
  private making: Promise<unknown> = Promise.resolve();

  calculate(values: object, inSi: boolean): Promise<Pick<Start, "faults">> {
    const started = this.start(values, inSi);
    this.making = started;
    return started;
  }

  /** Resolves once the report is whole, even if the gear is edited meanwhile. */
  async completed(): Promise<void> {
    let awaited;
    while (awaited !== this.making) await (awaited = this.making);
  }

  private async start(values: object, inSi: boolean): Promise<Pick<Start, "faults">> {
    const edition = ++this.edition;
    this.blankRecord = "";
    try {
      const start = await call<Start>("gear_form.calculate", values, inSi);
      if (!start.record) {
        this.element.replaceChildren(failure(Object.values(start.faults).join("\n")));
        return start;
      }
      this.blankRecord = start.blank_record ?? "";
      this.element.dataset.record = start.record;
      this.element.toggleAttribute("data-si", inSi);
      // The old sections keep their place, so that the page does not jump.
      for (const section of this.element.children) section.classList.add("outdated");
      this.put(0, start.report);
      this.making = this.addTheRest(edition);
      return start;
    } catch (error) {
      this.element.replaceChildren(failure(error));
      return { faults: {} };
    }
  }

  private async addTheRest(edition: number): Promise<void> {
    this.element.setAttribute("aria-busy", "true");
    await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
    let place = 1;
    while (edition === this.edition) {
      const html = await call<string | null>("gear_form.next_section");
      if (edition !== this.edition) return;
      if (html === null) break;
      if (html) this.put(place++, html);
    }
    if (edition === this.edition) this.element.removeAttribute("aria-busy");
  }

  private put(place: number, html: string): void {
    const [section, old] = [box("", drawn(html)), this.element.children[place]];
    if (old) old.replaceWith(section);
    else this.element.append(section);
  }
}
