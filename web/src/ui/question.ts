// A dialogue's question as a form: boxes to type in, and buttons.

import { box, button, make, textBox } from "./dom.ts";
import { scripted } from "./scripts.ts";
import { say } from "../words.ts";

export interface Question {
  kind: "question";
  label: string;
  /** A label for each box. A single box has the question's own label. */
  boxes: string[];
  /** Text that the boxes start with, and the cursor's place in it. */
  draft: [string, number];
  can_explain: boolean;
  wants_code: boolean;
  context: string;
  choices: { label: string; answer: string }[];
}

export type Source = "box" | "button";
export type Answer = (text: string, source: Source) => void;

export function questionForm(question: Question, answer: Answer): HTMLElement {
  // No <form>, which a sandboxed frame would not submit.
  const form = box("question");
  const choices = question.choices.map((choice) =>
    button(choice.label, () => answer(choice.answer, "button"), "choice"),
  );
  if (question.label && question.boxes.length !== 1)
    form.append(make("p", {}, scripted(question.label)));
  if (question.boxes.length) {
    form.append(boxes(question, answer));
    // Typing goes to a box, wherever in the form the focus is.
    form.onkeydown = ({ key, ctrlKey, metaKey, target }) => {
      if (/^\S$/.test(key) && !ctrlKey && !metaKey && !(target instanceof HTMLInputElement))
        form.querySelector("input")?.focus();
    };
    if (question.can_explain) choices.push(button(say("Help"), () => answer("?", "button")));
  } else choices[0]?.classList.add("main");
  const stop = say("It stops here: the rest comes as you go on with it on the page.");
  form.append(box("buttons", ...choices), make("p", { className: "for-print quiet" }, stop));
  return form;
}

/** Puts a number in the first empty box, or else the last, and returns that box. */
export function offerNumber(form: Element | undefined, number: string) {
  const inputs = [...(form?.querySelectorAll<HTMLInputElement>("[type=text]") ?? [])];
  const input = inputs.find(({ value }) => !value) ?? inputs.at(-1);
  return input ? Object.assign(input, { value: number }) : undefined;
}

/** Makes the boxes. Enter goes to the next empty one, and answers if all are full or all empty. */
function boxes({ boxes: labels, label, draft, wants_code }: Question, answer: Answer): HTMLElement {
  const [drafted, place] = draft;
  const texts = splitAmongBoxes(drafted, labels.length);
  const inputs = labels.map((_, index) =>
    textBox({
      value: texts[index] ?? "",
      inputMode: wants_code ? "text" : "decimal",
      enterKeyHint: index < labels.length - 1 ? "next" : "go",
    }),
  );
  // A line is mended at its fault; an offered number is typed over.
  inputs[0]!.setSelectionRange(wants_code ? place : 0, wants_code ? place : texts[0]!.length);

  function submit(): void {
    const typed = inputs.map(({ value }) => value.trim());
    const isBlank = !typed.some(Boolean);
    const empty = inputs.find(({ value }) => !value.trim());
    // A whole row may be typed or pasted into one box. But "0, 25" is only that box's number.
    const isWholeRow = typed.some((text) => partsOf(text).length >= inputs.length);
    if (empty && !isBlank && !isWholeRow) return empty.focus();
    answer(typed.filter(Boolean).join("; "), "box");
  }

  const fields = inputs.map((input, index) => {
    input.onkeydown = (event) => {
      if (event.key !== "Enter" || event.isComposing) return;
      event.preventDefault();
      submit();
    };
    const name = make("span", {}, scripted(labels[index] || label));
    return box("entry", make("label", {}, name, input), wants_code ? "" : signChanger(input));
  });
  const kind = labels.length > 1 ? "asking several" : "asking";
  return box(kind, ...fields, button(say("Enter"), submit, "enter"));
}

/** Splits a draft among the boxes, if it has a number for each. */
function splitAmongBoxes(row: string, boxCount: number): string[] {
  const parts = partsOf(row);
  return boxCount > 1 && (parts.length === boxCount || row.includes(";")) ? parts : [row];
}

/** Splits a row at its semicolons, or at its spaces if it has none. Python reads the numbers. */
const partsOf = (row: string) => row.trim().split(row.includes(";") ? /\s*;\s*/ : /\s+/);

/** Makes a button that changes a number's sign, because a phone's keypad has no minus. */
export function signChanger(input: HTMLInputElement): HTMLElement {
  const change = () => {
    const text = input.value.trim();
    input.value = /^[-−]/.test(text) ? text.slice(1) : `-${text}`;
    input.focus();
  };
  return Object.assign(button("±", change, "sign"), { ariaLabel: say("Change the sign") });
}
