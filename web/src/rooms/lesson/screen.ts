// One step of the lesson: its text and exhibit, its task, its sliders and its folds.

import { box, button, failure, folded, make } from "../../ui/dom.ts";
import { call } from "../../engine/engine.ts";
import { type Slider, sliderPanel } from "./sliders.ts";
import { LessonTask, type TaskSetting } from "./task.ts";
import { drawn } from "../../ui/views.ts";
import { say } from "../../words.ts";

interface LessonStep extends TaskSetting {
  /** The first step has no way back, and the last no way on. */
  goBack?: () => void;
  goOn?: () => void;
  /** What stands below the last step. */
  ending?: HTMLElement;
}

interface Fold {
  key: string;
  title: string;
  /** The fold's content. It is empty for a slow fold, which is fetched when it is opened. */
  html: string;
  /** The address of a number, if the fold only opens that number's derivation. */
  derives: string;
}

interface Screen {
  prose: string;
  exhibit: string;
  to_copy: boolean;
  sliders: Slider[];
  folds: Fold[];
}

export async function lessonScreen(step: LessonStep) {
  const { name, goBack, goOn } = step;
  const screen = await call<Screen>("lesson.screen", name).catch(failure);
  if (screen instanceof Element) return { element: screen, focus: () => {}, isOpen: () => true };
  const { sliders } = screen;
  const bench = sliders.length ? await sliderPanel(name, sliders, () => goOn?.()) : undefined;
  const task = new LessonTask(step, () => {
    followTheTask();
    focus();
    const latest = bench && !task.isOpen ? bench : task;
    latest.element.scrollIntoView({ block: "nearest" });
  });
  const exhibit = box("exhibit", drawn(screen.exhibit));
  const folds = box("folds", ...screen.folds.map((fold) => foldOf(name, fold)));
  const turning = box("turning");

  function followTheTask(): void {
    // Sliders that share a step with a question would give its answer away.
    if (bench) bench.element.hidden = task.isOpen;
    turning.replaceChildren(goBack ? button(say("Back"), goBack, "back") : "");
    turning.classList.toggle("leads-on", !task.isOpen);
    if (task.isOpen) return;
    if (task.isDone) turning.append(button(say("Do it again"), () => task.startAgain()));
    if (bench) turning.append(bench.reset);
    if (goOn) turning.append(wayOn(goOn));
  }

  /** Puts the focus on what the student is most likely to use next. */
  function focus(): void {
    const target =
      task.boxes[0] ??
      bench?.element.querySelector("input") ??
      turning.querySelector<HTMLElement>(".main") ??
      folds.querySelector<HTMLElement>("button, summary");
    target?.focus({ preventScroll: true });
  }

  for (const cell of exhibit.querySelectorAll<HTMLElement>(".pick"))
    cell.onclick = () => task.offer(cell.dataset.number!);
  if (screen.to_copy) addCopyButtons(exhibit, task);
  await task.show();
  followTheTask();
  const prose = box("prose", drawn(screen.prose));
  const work = box("work", exhibit, task.element, bench?.element ?? "");
  const element = box("screen", prose, work, folds, step.ending ?? "", turning);
  return { element, focus, isOpen: () => task.isOpen };
}

/** Adds a Copy button to each printed number, since a click on the number explains it. */
function addCopyButtons(exhibit: HTMLElement, task: LessonTask): void {
  for (const value of exhibit.querySelectorAll<HTMLElement>(".printed .value")) {
    const copy = button(say("Copy"), () => task.offer(value.dataset.number!), "copy");
    copy.ariaLabel = `${say("Copy")} ${value.textContent}`;
    value.parentElement!.append(copy);
  }
}

function wayOn(goOn: () => void): HTMLElement {
  const stop = say("It stops here: the rest comes as you go on with it on the page.");
  const forPrint = make("p", { className: "for-print quiet" }, stop);
  return box("question", button(say("Next"), goOn, "main"), forPrint);
}

function foldOf(step: string, { key, title, html, derives }: Fold): HTMLElement {
  if (derives) {
    // why.ts listens to all that has this attribute.
    const opener = make("button", { type: "button" }, title);
    opener.dataset.why = derives;
    return opener;
  }
  if (html) return folded(title, drawn(html));
  const awaited = make("p", { className: "quiet" }, say("Working…"));
  const details = folded(title, awaited);
  details.className = "unfetched";
  const fill = async () => {
    awaited.replaceWith(await call<string>("lesson.fold", step, key).then(drawn, failure));
    details.className = "";
  };
  details.addEventListener("toggle", () => void fill(), { once: true });
  return details;
}
