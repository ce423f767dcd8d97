// The operator's side of the desk: one question, with one main action and what it needs.

import type { NumberTurn, Oils, Screen, Turn } from "./screen.ts";
import { box, button, type Child, folded, make, menu, textBox } from "../../ui/dom.ts";
import { signChanger } from "../../ui/question.ts";
import { onward } from "../../ui/room.ts";
import { scripted } from "../../ui/scripts.ts";
import { drawn } from "../../ui/views.ts";
import { say } from "../../words.ts";

/** The lines that the buttons send, as nairi/dialogues/desk/answers.py reads them. */
export const [BACK, CHANGE, KEEP, REST_OF_THE_LINE] = ["back", "change", "=", "*"];

export interface Actions {
  answer: (line: string) => void;
  handIn: () => void;
}

const quietButton = (label: string, action: () => void) => button(label, action, "aside");

export function turnOf(screen: Screen, { answer, handIn }: Actions): HTMLElement {
  const { turn, oils } = screen;
  const back = screen.can_take_back ? quietButton(say("Take back"), () => answer(BACK)) : "";
  const remarks = make("div", { className: "remarks" }, drawn(screen.remarks));
  const views = box("needs", drawn(turn.views));
  switch (turn.kind) {
    case "number": {
      const anotherOil = oils
        ? folded(say("Another oil"), oilChooser(oils, say("Read this one"), answer))
        : "";
      return numberQuestion(turn, answer, back, remarks, views, anotherOil);
    }
    case "judge": {
      const [yes, no] = [button(say("Yes"), () => judge("y")), button(say("No"), () => judge("n"))];
      // A second press must not answer the next question, before that is seen.
      function judge(word: string): void {
        yes.disabled = no.disabled = true;
        answer(word);
      }
      return question(
        heading(turn.title),
        views,
        askedAgain(turn),
        box("buttons", yes, no, back),
        remarks,
      );
    }
    case "stop": {
      const retreat = button(say("Change that answer"), () => answer(BACK), "main");
      return question(views, box("buttons", retreat), remarks);
    }
    case "end": {
      const isAStudents = screen.variant !== null;
      const handing = isAStudents ? button(say("Hand in"), handIn, "main") : "";
      const again = oils ? oilChooser(oils, say("Go round again with this oil"), answer) : "";
      const more = [drawn(turn.more), isAStudents ? "" : onward("lesson", "gear")];
      const ending = box("ending", views, again, box("buttons", handing, back), remarks, ...more);
      return Object.assign(ending, { tabIndex: -1 });
    }
  }
}

const question = (...children: Child[]) =>
  Object.assign(box("question", ...children), { tabIndex: -1 });

const heading = (title: string) => make("h2", {}, scripted(title));

const askedAgain = ({ earlier }: Turn) =>
  earlier ? make("p", { className: "asked-again" }, earlier.words) : "";

function numberQuestion(
  turn: NumberTurn,
  answer: Actions["answer"],
  back: Child,
  ...below: Child[]
): HTMLElement {
  const { earlier } = turn;
  const input = textBox({
    id: "desk-number",
    // A number that is out of date stays out of the box, or one more Enter would keep it unseen.
    defaultValue: earlier?.is_taken_back ? earlier.answer : "",
    inputMode: "decimal",
    enterKeyHint: "go",
    placeholder: turn.offer ?? "",
  });
  const submit = () => answer(input.value);
  input.onkeydown = (event) => {
    if (event.key === "Enter" && !event.isComposing && !event.repeat) submit();
  };
  const title = make("h2", {}, make("label", { htmlFor: input.id }, scripted(turn.title)));
  const taking = input.value ? say("An empty box takes") : say("Enter alone takes");
  const offered = turn.offer
    ? make("p", { className: "quiet" }, `${taking} ${turn.offer}: ${turn.offer_source}.`)
    : "";
  const takesTheRest = turn.offer && turn.rest_of_the_line > 1;
  const rest = takesTheRest
    ? quietButton(say("Take the rest of this line"), () => answer(REST_OF_THE_LINE))
    : "";
  const keep = earlier ? button(`${say("Keep")} ${earlier.answer}`, () => answer(KEEP)) : "";
  const form = question(
    title,
    make("p", { className: "quiet where" }, scripted(turn.where)),
    box("asking", box("entry", input, signChanger(input)), button(say("Enter"), submit, "main")),
    askedAgain(turn),
    offered,
    box("buttons", keep, back, rest),
    ...below,
  );

  // A table's cell, a printed number and a point of a chart can all be chosen instead of typed.
  form.onclick = ({ target }) => {
    const number = (target as Element).closest<HTMLElement>(".pick")?.dataset.number;
    if (!number) return;
    input.value = number;
    input.focus();
  };
  form.addEventListener("reading", (event) => {
    input.value = (event as CustomEvent<string>).detail;
  });
  form.onkeydown = ({ key, target }) => {
    if (key === "Enter" && (target as Element).matches(".chart") && input.value) submit();
  };
  return form;
}

function oilChooser(oils: Oils, action: string, answer: Actions["answer"]): HTMLElement {
  const names = menu(oils.names.map((name) => [name, name]));
  Object.assign(names, { value: oils.likeliest, ariaLabel: say("Oil") });
  const celsius = textBox({ value: oils.celsius, inputMode: "decimal", size: 4 });
  celsius.ariaLabel = say("Its temperature, °C");
  const choose = button(action, () => answer(`${names.value} ${celsius.value}`));
  return box("buttons oils", names, celsius, "°C", choose);
}
