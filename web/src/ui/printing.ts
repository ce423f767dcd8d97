// Prepares the page for printing: nothing stays folded, and no box cuts its text.

import { announce, isFramed, make } from "./dom.ts";
import { say } from "../words.ts";

/** The actions that put the page back as it was before printing. */
let undo: (() => unknown)[] = [];
let hasBegun = false;

function foldAgain(): void {
  for (const action of undo) action();
  undo = [];
}

function unfold(): void {
  foldAgain();
  hasBegun = true;
  const folds = "details:not([open], .compared)";
  for (const details of document.querySelectorAll<HTMLDetailsElement>(folds)) {
    details.open = true;
    undo.push(() => (details.open = false));
  }
  for (const area of document.querySelectorAll("textarea")) {
    const whole = make("pre", {}, area.value);
    area.after(whole);
    undo.push(() => whole.remove());
  }
}

export function prepareForPrint(): void {
  addEventListener("beforeprint", unfold);
  addEventListener("afterprint", foldAgain);
}

/** Prints the page. A sandboxed frame may ignore print() in silence, so that is announced. */
export function printPage(): void {
  hasBegun = false;
  print();
  const refusal = say("The frame around this page forbids printing. Open it in a tab of its own.");
  setTimeout(() => {
    if (isFramed() && !hasBegun) announce(refusal);
  }, 1000);
}
