// What a step of the lesson has the student do: the replies so far, and the question that is open.

import { box, failure, make } from "../../ui/dom.ts";
import { call } from "../../engine/engine.ts";
import { offerNumber, type Question, questionForm, type Source } from "../../ui/question.ts";
import { drawn } from "../../ui/views.ts";
import { say } from "../../words.ts";

export interface TaskSetting {
  /** The id of the step. */
  name: string;
  /** The answers so far, and the one among them that counts as right whatever it is. */
  answers: string[];
  granted: string;
  onAnswers: (answers: string[]) => void;
}

/** The state of a task, as nairi/page/lesson.py gives it. */
interface Progress {
  said: string;
  /** The open question. It is null once the task is done, or if the step has no task. */
  question: (Question & { giving_up: string[] }) | null;
}

export class LessonTask {
  private readonly log = make("div", { className: "log", role: "log" });
  readonly element = box("task", this.log);
  private readonly reminder = make(
    "p",
    { className: "quiet" },
    say("Type your answer, or press “Hint” or “Show the answer”."),
  );
  private readonly setting: TaskSetting;
  private readonly onChange: () => void;
  private answers: string[];
  private progress: Progress = { said: "", question: null };
  private isBusy = false;

  /** Sets up the task. `onChange` is called once the reply to an answer is on the page. */
  constructor(setting: TaskSetting, onChange: () => void) {
    this.setting = setting;
    this.answers = setting.answers;
    this.onChange = onChange;
  }

  get isOpen(): boolean {
    return this.progress.question !== null;
  }

  /** Whether the task has been finished. A step that has no task is neither open nor done. */
  get isDone(): boolean {
    return !this.isOpen && this.progress.said !== "";
  }

  get boxes(): HTMLInputElement[] {
    return [...this.element.querySelectorAll<HTMLInputElement>("[type=text]")];
  }

  async show(): Promise<void> {
    const { name, granted } = this.setting;
    this.progress = await call<Progress>("lesson.task", name, this.answers, granted);
    const { said, question } = this.progress;
    const answer = (text: string, source: Source) => void this.answer(text, source);
    this.log.replaceChildren(drawn(said));
    this.element.replaceChildren(this.log, question ? questionForm(question, answer) : "");
    this.element.querySelector(".enter")?.classList.add("main");
  }

  offer(number: string): void {
    offerNumber(this.element, number)?.focus();
  }

  startAgain(): Promise<void> {
    return this.take([]);
  }

  private async answer(text: string, source: Source): Promise<void> {
    // Only its button shows the answer, since the Enter that led here is easily doubled.
    if (source === "box" && this.progress.question?.giving_up.includes(text))
      return this.log.append(this.reminder);
    // Hint sends a letter, and leaves the question open. What is half typed must outlast that.
    const isHint = source === "button" && text !== "";
    return this.take([...this.answers, text], isHint ? this.boxes.map(({ value }) => value) : []);
  }

  private async take(answers: string[], halfTyped: string[] = []): Promise<void> {
    if (this.isBusy) return;
    this.isBusy = true;
    this.answers = answers;
    this.setting.onAnswers(answers);
    await this.show().catch((error) => this.log.append(failure(error)));
    this.boxes.forEach((input, index) => (input.value = halfTyped[index] ?? input.value));
    this.isBusy = false;
    this.onChange();
  }
}
