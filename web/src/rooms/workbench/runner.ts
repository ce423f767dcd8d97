// Run, Back, Step and Stop, and the paper that they fill.

import { box, button } from "../../ui/dom.ts";
import type { Editor } from "./editor.ts";
import { call, latest } from "../../engine/engine.ts";
import { results, type RunState } from "./results.ts";
import { Roll } from "../../ui/roll.ts";
import type { Work } from "../../storage/shelf.ts";
import { say } from "../../words.ts";

type State = "idle" | "running" | "paused";

// How often the variables are renewed during a long run.
const RENEWAL_MS = 500;
// As in workbench.css.
const NARROW = "(max-width: 56rem)";

export function runner(editor: Editor, current: () => Work) {
  const roll = new Roll("workbench");
  const outcome = results(() => current().name);
  let state: State = "idle";
  /** False once the listing is edited, or the paper holds something else. */
  let isRunCurrent = false;
  /** The latest move. Steps back wait for it, so that each of several quick presses counts. */
  let moving = Promise.resolve();
  let isGoingBack = false;

  const run = button(say("Run"), () => goOn("to the end"), "main");
  const back = button(say("Step back"), stepBack);
  const step = button(say("Step"), () => goOn("one statement"));
  const halt = button(say("Stop"), stop, "halt");
  const mark = button(say("Breakpoint"), () => editor.toggleBreakpoint());
  const controls = box("buttons run-controls", run, step, back, halt, mark);
  const output = box("output", roll.element, outcome.element);

  function setState(next: State, pausedRow?: number): void {
    controls.dataset.state = state = next;
    editor.markPause(pausedRow);
  }

  /** Not `disabled`, which would drop the keyboard's focus at the start of the run. */
  function allowBack(isAllowed: boolean): void {
    back.setAttribute("aria-disabled", String(!isAllowed));
  }

  const isBackAllowed = () => back.getAttribute("aria-disabled") === "false";

  const renewResults = latest(async () => {
    const work = current();
    const variables = await call<string>("runner.variables");
    const sheet = await call<string>("runner.sheet");
    if (work === current()) outcome.showProgress(variables, sheet);
  });

  /** On a phone, or at a high zoom, the buttons, the listing and the paper fill the screen. */
  function bringPaperIntoSight(): void {
    if (matchMedia(NARROW).matches) output.parentElement?.scrollIntoView();
    roll.element.scrollIntoView({ block: "nearest" });
  }

  /** Holds a dialogue that moves the run, and then shows where the run stands. */
  async function move(dialogue: string, values: unknown[], keepsPaper: boolean): Promise<void> {
    const work = current();
    setState("running");
    roll.follows = true;
    bringPaperIntoSight();
    const isAsking = () => roll.element.querySelector(".question") !== null;
    const renewal = setInterval(() => {
      if (!isAsking()) void renewResults();
    }, RENEWAL_MS);
    const isWhole = await roll.hold(dialogue, values, { keepsPaper, onRest: renewResults });
    clearInterval(renewal);
    await renewResults();
    const after = await call<RunState>("runner.state");
    if (isWhole && after.paused_row) setState("paused", after.paused_row);
    else setState("idle");
    allowBack(after.can_go_back && isRunCurrent);
    if (work === current()) outcome.showTable(after);
  }

  async function goOn(howFar: "one statement" | "to the end"): Promise<void> {
    if (state === "running") return;
    const isStep = howFar === "one statement";
    const resumes = state === "paused";
    if (!resumes) {
      isRunCurrent = true;
      outcome.clear();
    }
    allowBack(true);
    output.classList.toggle("stepping", isStep);
    moving = move("runner.go", [current(), editor.breakpointRows, isStep, resumes], resumes);
    await moving;
    if (document.activeElement === document.body)
      (isStep ? step : run).focus({ preventScroll: true });
  }

  /** Also from a question, or from the middle of a long run: that is stopped first. */
  function stepBack(): void {
    if (!isBackAllowed()) return;
    if (state === "running" && !isGoingBack) roll.stop();
    moving = moving.then(async () => {
      if (!isBackAllowed()) return;
      output.classList.add("stepping");
      isGoingBack = true;
      await move("runner.back", [], false);
      isGoingBack = false;
    });
  }

  function stop(): void {
    roll.stop();
    if (state === "paused") setState("idle");
  }

  /** Ends the run for good: it can go neither on nor back. */
  function giveUp(): void {
    stop();
    isRunCurrent = false;
    allowBack(false);
  }

  /** Puts a comparison or a proof on the paper, in place of the run. */
  async function examine(dialogue: string, ...options: boolean[]): Promise<void> {
    giveUp();
    output.classList.remove("stepping");
    roll.follows = false;
    roll.element.scrollIntoView({ block: "nearest" });
    await roll.hold(dialogue, [current(), ...options]);
  }

  /** For another program: clears the paper and all that the last run left. */
  async function forget(): Promise<void> {
    giveUp();
    outcome.clear();
    await roll.hold("runner.forget", []);
  }

  Object.assign(roll.element, { tabIndex: 0, role: "region", ariaLabel: say("Paper") });
  roll.placeholder = say(
    "Press Run, and the paper comes out here. You can drop a listing, data or a transcript anywhere on this page.",
  );
  return { controls, output, stop, giveUp, examine, forget };
}
