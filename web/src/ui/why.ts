// Any printed or summary number, in any room, opens a dialog that says where it came from.

import { box, button, failure, make } from "./dom.ts";
import { call } from "../engine/engine.ts";
import { drawn } from "./views.ts";
import { say } from "../words.ts";

/** What is needed to explain a number, as its ancestors on the page give it. */
interface Context {
  /** The text of the record in which it is followed back; null for the published one. */
  record: string | null;
  inSi: boolean;
}

type Asked = "why.opened" | "why.level" | "why.bars";

async function fill(holder: HTMLElement, asked: Asked, context: Context, address: string) {
  try {
    holder.replaceChildren(drawn(await call<string>(asked, context.record, address, context.inSi)));
  } catch (error) {
    holder.replaceChildren(failure(error));
  }
}

/** Fills the fold of one of the numbers that a line was given, when it is first opened. */
function openFurther(fold: HTMLDetailsElement, context: Context): void {
  const isFilled = fold.children.length > 1;
  if (!fold.dataset.level || isFilled) return;
  const holder = box("");
  fold.append(holder);
  void fill(holder, "why.level", context, fold.dataset.level);
}

/** Opens the fold of a letter that was chosen in a formula. */
function openByLetter(letter: Element): void {
  const folds = letter.closest(".worked")?.parentElement?.querySelectorAll("details[data-level]");
  const fold = [...(folds ?? [])].find(
    (each) => each.querySelector("code")?.textContent === letter.textContent,
  );
  if (!(fold instanceof HTMLDetailsElement)) return;
  fold.open = true;
  fold.querySelector("summary")?.focus();
}

async function explain(number: HTMLElement): Promise<void> {
  const record = number.closest<HTMLElement>("[data-record]")?.dataset.record ?? null;
  const context = { record, inSi: number.closest("[data-si]") !== null };
  const address = number.dataset.why!;
  const waiting = () => make("p", { className: "quiet" }, say("Working…"));
  const derivation = box("derivation", waiting());
  const effects = box("effects", waiting());
  const close = button("×", () => dialog.close(), "close");
  close.ariaLabel = say("Close");
  const dialog = make("dialog", { className: "why" }, close, box("", derivation, effects));
  dialog.ariaLabel = say("Where this number came from");
  dialog.onclose = () => dialog.remove();
  dialog.onclick = ({ target }) => {
    // A click on the backdrop has the dialog itself for its target.
    if (target === dialog) dialog.close();
    const letter = (target as Element).closest("[data-letter]");
    if (letter) openByLetter(letter);
  };
  // This event does not bubble, so it is caught on its way down.
  dialog.addEventListener(
    "toggle",
    ({ target }) => target instanceof HTMLDetailsElement && openFurther(target, context),
    { capture: true },
  );
  document.body.append(dialog);
  dialog.showModal();
  await fill(derivation, "why.opened", context, address);
  await fill(effects, "why.bars", context, address);
}

export function answerWhy(): void {
  const numberAt = (target: EventTarget | null) =>
    target instanceof Element ? target.closest<HTMLElement>("[data-why]") : null;
  addEventListener("click", ({ target }) => {
    const number = numberAt(target);
    // Someone who has dragged across a number wants to copy it.
    if (number && getSelection()?.isCollapsed !== false) void explain(number);
  });
  addEventListener("keydown", (event) => {
    const number = numberAt(event.target);
    if (!number || !["Enter", " "].includes(event.key)) return;
    event.preventDefault();
    void explain(number);
  });
  addEventListener("hashchange", () => document.querySelector<HTMLDialogElement>(".why")?.close());
}
