// The student's name on the work. Another name over begun work is not taken until the person
// says whether it is another student's, or only a correction.

import type { Screen } from "./screen.ts";
import { box, button, make, textBox } from "../../ui/dom.ts";
import { say } from "../../words.ts";

interface Actions {
  /** Puts the name on the work that is open. */
  sign: (name: string) => void;
  changeStudent: (name: string) => void;
  handIn: () => void;
  /** Is told whenever the question about the name comes or goes. */
  onAsking: (isAsking: boolean) => void;
}

export class Signature {
  readonly input = textBox({ maxLength: 60, autocomplete: "name" });
  readonly element = box("signature");
  /** The name that must not be typed over unasked. It is empty for unnamed or unbegun work. */
  private owner = "";
  private isBegun = false;
  private readonly handIn: HTMLElement;
  private readonly whose = make("span");
  private readonly question = box("whose-work");
  private readonly actions: Actions;

  constructor(actions: Actions) {
    this.actions = actions;
    this.handIn = button(say("Hand in"), actions.handIn);
    const another = button(say("I am another student"), () => this.decide("changeStudent"), "main");
    this.question.append(
      this.whose,
      another,
      button(say("Only correct the name"), () => this.decide("sign")),
      button(say("Cancel"), () => this.cancel()),
    );
    const label = make("label", {}, say("Your name"), " ", this.input);
    this.element.append(label, this.handIn, this.question);
    this.input.oninput = () => {
      if (this.owner) this.ask(this.name !== this.owner);
      else actions.sign(this.input.value);
    };
    this.input.onchange = () => {
      if (this.isBegun) this.owner ||= this.name;
    };
    this.input.onkeydown = ({ key, isComposing }) => {
      if (this.question.hidden || isComposing) return;
      if (key === "Enter") another.click();
      if (key === "Escape") this.cancel();
    };
  }

  get name(): string {
    return this.input.value.trim();
  }

  show({ variant, student, is_begun }: Screen): void {
    this.element.hidden = variant === null;
    this.isBegun = is_begun;
    this.owner = is_begun ? student : "";
    this.input.value = student;
    this.ask(false);
  }

  private ask(isAsking: boolean): void {
    this.whose.textContent = `${say("This is the work of")} ${this.owner}.`;
    this.question.hidden = !isAsking;
    this.handIn.hidden = isAsking;
    this.actions.onAsking(isAsking);
  }

  private decide(action: "sign" | "changeStudent"): void {
    if (!this.name) return this.input.focus();
    this.owner = this.name;
    this.ask(false);
    // The button that had the focus is hidden.
    this.input.focus();
    this.actions[action](this.name);
  }

  private cancel(): void {
    this.input.value = this.owner;
    this.ask(false);
    this.input.focus();
  }
}
