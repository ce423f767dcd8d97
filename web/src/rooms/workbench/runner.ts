// The buttons Run, Step, Step back and Stop, and the paper that a run or a comparison fills.

import { box, button } from "../../ui/dom.ts";
import type { Editor } from "./editor.ts";
import type { Call } from "../../engine/calls.ts";
import { call, latest } from "../../engine/engine.ts";
import { results, type RunState } from "./results.ts";
import { Roll } from "../../ui/roll.ts";
import { save } from "../../storage/files.ts";
import type { Work } from "../../storage/shelf.ts";
import { say } from "../../words.ts";

type State = "idle" | "running" | "paused";

/** The repaired listing, as `repaired` in nairi/page/workbench.py gives it. */
interface Repaired {
  listing: string;
  rows: number[];
}

// How often the variables are renewed during a long run.
const RENEWAL_MS = 500;
// The width of a narrow screen, as in workbench.css.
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
  /** Whether the paper holds a comparison or a proof, and not a run. */
  let holdsAReport = false;

  const run = button(say("Run"), () => goOn("to the end"), "main");
  const back = button(say("Step back"), stepBack);
  const step = button(say("Step"), () => goOn("one statement"));
  const halt = button(say("Stop"), stop, "halt");
  const mark = button(say("Breakpoint"), () => editor.toggleBreakpoint());
  const controls = box("buttons run-controls", run, step, back, halt, mark);
  const repairOffer = box("buttons repair-offer");
  const output = box("output", repairOffer, roll.element, outcome.element);

  function setState(next: State, pausedRow?: number): void {
    controls.dataset.state = state = next;
    editor.markPause(pausedRow);
  }

  /** Enables or disables Step back, but not by `disabled`, which would drop the keyboard's focus. */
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

  /** Scrolls to the paper. On a narrow screen the buttons and the listing stay in sight with it. */
  function bringPaperIntoSight(): void {
    if (matchMedia(NARROW).matches) output.parentElement?.scrollIntoView();
    roll.element.scrollIntoView({ block: "nearest" });
  }

  /** Runs a dialogue that moves the run, and then shows where the run stands. */
  async function move(dialogue: Call, keepsPaper: boolean): Promise<void> {
    const work = current();
    holdsAReport = false;
    withdrawRepairs();
    setState("running");
    roll.follows = true;
    bringPaperIntoSight();
    const isAsking = () => roll.element.querySelector(".question") !== null;
    const renewal = setInterval(() => {
      if (!isAsking()) void renewResults();
    }, RENEWAL_MS);
    const isWhole = await roll.hold(dialogue, { keepsPaper, onRest: renewResults });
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
    moving = move(["runner.go", current(), editor.breakpointRows, isStep, resumes], resumes);
    await moving;
    if (document.activeElement === document.body)
      (isStep ? step : run).focus({ preventScroll: true });
  }

  /** Takes the last statement back. A run that is asking or working is stopped first. */
  function stepBack(): void {
    if (!isBackAllowed()) return;
    if (state === "running" && !isGoingBack) roll.stop();
    moving = moving.then(async () => {
      if (!isBackAllowed()) return;
      output.classList.add("stepping");
      isGoingBack = true;
      await move(["runner.back"], false);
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
    withdrawRepairs();
  }

  function withdrawRepairs(): void {
    repairOffer.replaceChildren();
  }

  /** Shows a button that applies the repairs on the paper, if there are any, and compares again. */
  async function offerRepairs(examined: Work): Promise<void> {
    const repaired = await call<Repaired | null>("workbench.repaired");
    const { listing, transcript } = current();
    if (!repaired || listing !== examined.listing || transcript !== examined.transcript) return;
    const label = repaired.rows.length > 1 ? say("Apply the repairs") : say("Apply the repair");
    const apply = button(
      label,
      () => {
        editor.rewrite(repaired.listing);
        // This waits until the edit has been handled, which stops whatever is on the paper.
        setTimeout(() => void compareAgain());
      },
      "main",
    );
    repairOffer.replaceChildren(apply);
    roll.element.scrollIntoView({ block: "nearest" });
    apply.scrollIntoView({ block: "nearest" });
  }

  /** Compares the repaired listing, and scrolls to the summary, which tells whether all is well. */
  async function compareAgain(): Promise<void> {
    await compare(false);
    roll.element.scrollTop = roll.element.scrollHeight;
  }

  async function savePaper(): Promise<void> {
    const { name } = current();
    if (holdsAReport) save(`${name}.html`, await call("workbench.report_file"));
    else save(`${name}.txt`, await call("runner.paper"));
  }

  /** Puts a comparison or a proof on the paper, in place of the run. */
  async function examine(dialogueOn: (work: Work) => Call): Promise<void> {
    giveUp();
    output.classList.remove("stepping");
    roll.follows = false;
    roll.element.scrollIntoView({ block: "nearest" });
    const examined = { ...current() };
    holdsAReport = true;
    if (!(await roll.hold(dialogueOn(examined)))) return;
    roll.element.scrollTop = 0;
    roll.element.scrollIntoView({ block: "nearest" });
    await offerRepairs(examined);
  }

  const compare = (suggest: boolean) => examine((work) => ["workbench.compare", work, suggest]);
  const proofread = () => examine((work) => ["workbench.proofread", work]);

  /** Clears the paper and all that the last run left, for another program. */
  async function forget(): Promise<void> {
    giveUp();
    outcome.clear();
    holdsAReport = false;
    await roll.hold(["runner.forget"]);
  }

  Object.assign(roll.element, { tabIndex: 0, role: "region", ariaLabel: say("Paper") });
  roll.placeholder = say(
    "Press Run, and the paper comes out here. You can drop a listing, data or a transcript anywhere on this page.",
  );
  return { controls, output, stop, giveUp, compare, proofread, forget, savePaper, withdrawRepairs };
}
