// Runs a dialogue of the package, and shows it as a growing log with the open question below.

import { box, failure, make } from "./dom.ts";
import type { Call } from "../engine/calls.ts";
import { call } from "../engine/engine.ts";
import { offerNumber, type Question, questionForm, type Source } from "./question.ts";
import { drawn } from "./views.ts";
import { say } from "../words.ts";

/** One thing that a dialogue has said, as nairi/page/talking.py describes it. */
type PageItem =
  | Question
  | { kind: "view"; html: string }
  | { kind: "working"; done: number; total: number }
  | { kind: "end" };

interface DialogueOptions {
  /** Called when the dialogue waits for the person, or has ended. */
  onRest?: () => unknown;
  keepsPaper?: boolean;
}

const MOST_PIECES = 600;
// More items than this in one batch mean a run that prints without pause.
const LONG_STRETCH = 20;
const BREATHER_MS = 20;
let rollsMade = 0;

export class Roll {
  private readonly log = make("div", { className: "log", role: "log" });
  private readonly progress = make("progress", { hidden: true, ariaLabel: say("Working…") });
  readonly element = box("roll", this.log, this.progress);
  /** Whether the page scrolls, and the focus moves, with the dialogue: not before the person acts. */
  follows = false;
  private readonly channel: string;
  private form?: HTMLElement;
  private lastContext = "";
  /** How the person last answered. The focus goes to the same kind of control. */
  private lastSource: Source = "button";
  /** Answers the open question. Null gives it up. */
  private reply?: (answer: string | null) => void;
  private isStopping = false;
  /** The dialogue that is running. The next one waits for it to end. */
  private held: Promise<unknown> = Promise.resolve();
  /** How often `stop` has been called. A waiting dialogue that sees this change never begins. */
  private stopCount = 0;

  constructor(name: string) {
    // Each roll has its own channel, or stopping one from before a change of language would stop
    // this one.
    this.channel = `${name} ${++rollsMade}`;
    this.element.onclick = ({ target }) => {
      const number = (target as Element).closest<HTMLElement>("[data-number]")?.dataset.number;
      if (number && getSelection()?.isCollapsed) offerNumber(this.form, number)?.focus();
    };
  }

  /** Runs a dialogue in place of the last. Resolves to true if it comes to its own end. */
  hold([dialogue, ...values]: Call, options: DialogueOptions = {}): Promise<boolean> {
    this.stop();
    const stopCount = this.stopCount;
    const next = this.held.then(async () => {
      if (stopCount !== this.stopCount) return false;
      this.isStopping = false;
      if (!options.keepsPaper) this.clear();
      try {
        await call("engine.begin", this.channel, dialogue, values);
        await this.converse(options);
        return !this.isStopping;
      } catch (error) {
        this.show(failure(error));
        return false;
      } finally {
        this.dropForm();
        this.progress.hidden = true;
      }
    });
    this.held = next;
    return next;
  }

  stop(): void {
    this.stopCount++;
    this.isStopping = true;
    this.reply?.(null);
  }

  /** Sets the words that stand on the roll until something is printed. */
  set placeholder(words: string) {
    this.log.dataset.empty = words;
  }

  private clear(): void {
    this.log.replaceChildren();
    delete this.log.dataset.cut;
    this.lastContext = "";
  }

  private show(piece: Node): void {
    this.log.append(piece);
    for (let extra = this.log.childElementCount - MOST_PIECES; extra > 0; extra--) {
      this.log.firstElementChild?.remove();
      this.log.dataset.cut = say("Earlier lines are no longer shown.");
    }
  }

  private dropForm(): void {
    if (this.form?.matches(":focus-within")) this.element.focus({ preventScroll: true });
    this.form?.remove();
    this.form = undefined;
  }

  private showProgress(share: number): void {
    this.progress.hidden = false;
    if (Number.isFinite(share)) this.progress.value = share;
    else this.progress.removeAttribute("value");
  }

  private async converse({ onRest }: DialogueOptions): Promise<void> {
    let answer: string | null = null;
    for (;;) {
      const items: PageItem[] = await call("engine.advance", this.channel, answer, this.isStopping);
      answer = null;
      for (const item of items) {
        switch (item.kind) {
          case "view":
            this.show(drawn(item.html));
            break;
          case "working":
            this.dropForm();
            this.showProgress(item.done / item.total);
            break;
          case "question":
            onRest?.();
            if (!this.isStopping) answer = await this.ask(item);
            break;
          case "end":
            onRest?.();
            this.dropForm();
            return this.bringIntoSight();
        }
      }
      if (answer === null && items.length > LONG_STRETCH) {
        // A run that prints without end must leave the browser time to draw and to listen.
        this.bringIntoSight();
        await new Promise((resolve) => setTimeout(resolve, BREATHER_MS));
      }
    }
  }

  /** Shows what a question needs, unless the last question has already shown it. */
  private showContext(html: string): void {
    if (!html || html === this.lastContext) return;
    this.lastContext = html;
    this.show(box("context", drawn(html)));
  }

  private ask(question: Question): Promise<string | null> {
    this.showContext(question.context);
    const form = questionForm(question, (text, source) => {
      this.follows = true;
      this.lastSource = source;
      this.reply?.(text);
    });
    this.form?.remove();
    this.form = form;
    this.element.append(form);
    this.progress.hidden = true;
    this.bringIntoSight();
    if (this.follows) this.focusOn(form, question);
    return new Promise((resolve) => {
      this.reply = (answer) => {
        this.reply = undefined;
        resolve(answer);
      };
    });
  }

  private focusOn(form: HTMLElement, { draft: [drafted] }: Question): void {
    const wanted = this.lastSource === "box" || drafted ? "[type=text]" : ".choice";
    const target =
      form.querySelector<HTMLElement>(wanted) ?? form.querySelector<HTMLElement>("input, button");
    target?.focus({ preventScroll: true });
  }

  private bringIntoSight(): void {
    const latest = this.form ?? this.log.lastElementChild;
    if (this.follows) latest?.scrollIntoView({ block: "nearest" });
  }
}
