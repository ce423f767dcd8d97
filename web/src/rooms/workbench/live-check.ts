// Have the package check the listing as it is typed, and show what it finds.

import { box, button, failure } from "../../ui/dom.ts";
import type { Editor, Finding, Gloss, Token } from "./editor.ts";
import { call, latest } from "../../engine/engine.ts";
import type { Work } from "../../storage/shelf.ts";
import { say } from "../../words.ts";

interface Checked {
  findings: Finding[];
  tokens: Token[];
  glosses: Gloss[];
  notes_fault: string;
  /** The listing has values below its «исполним». */
  is_a_roll: boolean;
}

// A line that is still being typed is not yet a fault.
const GRACE_MS = 700;

export function marking(editor: Editor, current: () => Work, partTheRoll: () => unknown) {
  const element = box("findings");
  let grace = 0;

  function list({ findings, notes_fault, is_a_roll }: Checked): void {
    editor.markFindings(findings);
    const entries = findings.map((each) => {
      const words = each.line === null ? each.message : `${each.line}: ${each.message}`;
      return button(words, () => editor.goTo(each), each.severity);
    });
    element.replaceChildren(...entries);
    if (is_a_roll) {
      const words = say("This is a roll: part it into listing and transcript");
      element.prepend(button(words, partTheRoll, "part-the-roll"));
    }
    if (notes_fault) element.append(failure(notes_fault));
  }

  const check = latest(async () => {
    const { listing, notes } = current();
    const checked = await call<Checked>("workbench.check", listing, notes);
    if (listing !== current().listing) return;
    editor.markUp(checked.tokens, checked.glosses);
    clearTimeout(grace);
    grace = window.setTimeout(() => {
      if (listing === current().listing) list(checked);
    }, GRACE_MS);
  });

  return { element, check };
}
