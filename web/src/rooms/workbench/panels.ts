// The texts that go with a listing, each in a fold.

import { box, folded, make } from "../../ui/dom.ts";
import { say } from "../../words.ts";

// A longer text would stall the browser.
const MOST_EDITABLE = 100_000;

export function panel(
  title: string,
  about: string,
  onEdit: (text: string) => void,
  ...buttons: HTMLElement[]
) {
  const area = make("textarea", { ariaLabel: title, rows: 4, spellcheck: false });
  const note = make("p", { className: "quiet" });
  area.oninput = () => {
    markIfEmpty();
    onEdit(area.value);
  };
  const element = folded(title, note, area, box("buttons", ...buttons));
  const markIfEmpty = () => element.classList.toggle("for-screen", !area.value.trim());

  function fill(text: string): void {
    area.readOnly = text.length > MOST_EDITABLE;
    area.value = area.readOnly ? `${text.slice(0, 2000)}…` : text;
    note.textContent = area.readOnly
      ? say("It is too long to edit here, and only its beginning is shown. All of it is used.")
      : about;
    markIfEmpty();
  }

  return { title, element, fill };
}
