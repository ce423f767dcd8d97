// A dialogue's question as a form: a box to type in, sliders, and buttons.

import { box, button, make, textBox } from "./dom.ts";
import { scripted } from "./scripts.ts";
import { say } from "./words.ts";

export interface Question {
  kind: "question";
  label: string;
  can_explain: boolean;
  wants_code: boolean;
  context: string;
  choices: { label: string; answer: string }[];
  sliders: { label: string; low: number; high: number; step: number; value: number }[];
}

export type Source = "box" | "button" | "slider";
export type Answer = (text: string, source: Source) => void;

export function questionForm(question: Question, answer: Answer): HTMLElement {
  // No <form>, which a sandboxed frame would not submit.
  const form = box("question");
  const choices = question.choices.map((choice) =>
    button(choice.label, () => answer(choice.answer, "button"), "choice"),
  );
  const ranges = question.sliders.map(({ label, low, high, step, value }) => {
    const range = make("input", {
      type: "range",
      min: `${low}`,
      max: `${high}`,
      step: `${step}`,
      value: `${value}`,
    });
    range.oninput = () => answer(ranges.map((each) => each.value).join("; "), "slider");
    form.append(make("label", { className: "slider" }, label, range));
    return range;
  });
  if (question.label && !isYesOrNo(question)) {
    const input = textBox({ className: question.wants_code ? "wide" : "", enterKeyHint: "go" });
    const enter = button(say("Enter"), () => answer(input.value, "box"), "enter");
    form.append(box("asking", make("label", {}, scripted(question.label), input), enter));
    input.onkeydown = (event) => {
      if (event.key !== "Enter" || event.isComposing) return;
      event.preventDefault();
      enter.click();
    };
    // Typing goes to the box, wherever in the form the focus is.
    form.onkeydown = ({ key, ctrlKey, metaKey }) => {
      if (/^\S$/.test(key) && !ctrlKey && !metaKey) input.focus();
    };
    if (question.can_explain) choices.push(button(say("Help"), () => answer("?", "button")));
  } else {
    if (question.label) form.append(make("p", {}, question.label));
    choices[0]?.classList.add("main");
    for (const range of ranges)
      range.addEventListener("keypress", (event) => {
        event.preventDefault();
        if (event.key === "Enter") choices[0]?.click();
      });
  }
  const stop = say("It stops here: the rest comes as you go on with it on the page.");
  form.append(box("buttons", ...choices), make("p", { className: "for-print quiet" }, stop));
  return form;
}

const isYesOrNo = ({ choices }: Question) => choices.map(({ answer }) => answer).join() === "y,n";
