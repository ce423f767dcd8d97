// What the page says when a person's work is not kept, or is not where they look for it.

import { saveAllWork } from "./backup.ts";
import { box, button, found, make } from "../ui/dom.ts";
import { acceptLosses, hasWork, isAllKept, shelves, watchStorage } from "./shelf.ts";
import { say } from "../words.ts";

const notice = (words: string, action: HTMLElement) =>
  box("notice", make("span", {}, words), action);

/** Names each piece that has lost a change, as in "pump (Data)". */
function lossesInWords(): string[] {
  const parts: Record<string, string> = {
    listing: say("Listing"),
    data: say("Data"),
    transcript: say("Transcript"),
    notes: say("Notes"),
  };
  const losses = Object.values(shelves).flatMap((shelf) => shelf.losses());
  const described = losses.map(({ name, field }) => {
    if (name === undefined) return say("a new piece, which is gone");
    return field in parts ? `${name} (${parts[field]})` : name;
  });
  return [...new Set(described)];
}

export function warnOfUnkeptWork(): void {
  const warnings = box("");
  if (!isAllKept()) {
    const words = say(
      "This browser cannot keep your latest work: its storage is full or forbidden. Save the work before you leave or reload.",
    );
    warnings.append(notice(words, button(say("Save it now"), saveAllWork)));
  }
  const losses = lossesInWords();
  if (losses.length) {
    const words = say("The browser had no room for your last changes, so this work is not whole:");
    const accept = button(say("Go on with it as it is"), acceptLosses);
    warnings.append(notice(`${words} ${losses.join("; ")}.`, accept));
  }
  // Every keystroke comes here, and a screen reader would repeat a warning that is redrawn.
  const shown = found("#unkept");
  if (shown.textContent !== warnings.textContent) shown.replaceChildren(...warnings.children);
}

/** Returns a hint for Firefox, where a renamed copy of the page has a new, empty storage. */
export function hintAtOtherCopies(): HTMLElement | "" {
  const isStorageOfThisFile = location.protocol === "file:" && /Firefox/.test(navigator.userAgent);
  if (!isStorageOfThisFile || hasWork()) return "";
  const hint = say(
    "Is your earlier work missing? Firefox keeps it with the file's name and folder. Open that copy of the page, press “Save all your work”, and restore it here.",
  );
  return make("p", {}, hint);
}

watchStorage(warnOfUnkeptWork);
