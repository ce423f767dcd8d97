// Run, Step and Stop, and the paper that they fill.

import { box, button } from "./dom.ts";
import type { Editor } from "./editor.ts";
import { call } from "./engine.ts";
import { results, type RunState } from "./results.ts";
import { Roll } from "./roll.ts";
import type { Work } from "./shelf.ts";
import { say } from "./words.ts";

export function runner(editor: Editor, current: () => Work) {
  const roll = new Roll("workbench");
  const outcome = results(() => current().name);
  let state: "idle" | "running" | "paused" = "idle";

  function setState(next: typeof state, row?: number): void {
    controls.dataset.state = state = next;
    editor.markPause(row);
  }

  function stop(): void {
    roll.stop();
    if (state === "paused") setState("idle");
  }

  async function go(oneStatement: boolean): Promise<void> {
    if (state === "running") return;
    const [resumes, work] = [state === "paused", current()];
    setState("running");
    roll.follows = true;
    const values = [work, editor.breakpointRows, oneStatement, resumes];
    const showSheet = async () => {
      const html = await call<string>("runner.sheet");
      if (work === current()) outcome.showSheet(html);
    };
    const isWhole = await roll.hold("runner.go", values, {
      keepsPaper: resumes,
      onLine: showSheet,
    });
    await showSheet();
    const after = await call<RunState>("runner.state");
    if (isWhole && after.paused_row) setState("paused", after.paused_row);
    else setState("idle");
    if (work === current()) outcome.show(after);
    if (document.activeElement === document.body)
      (oneStatement ? step : run).focus({ preventScroll: true });
  }

  async function examine(dialogue: string, ...options: boolean[]): Promise<void> {
    stop();
    roll.follows = false;
    roll.element.scrollIntoView({ block: "nearest" });
    await roll.hold(dialogue, [current(), ...options]);
  }

  async function forget(): Promise<void> {
    stop();
    outcome.show();
    await roll.hold("runner.forget", []);
  }

  const run = button(say("Run"), () => go(false), "main");
  const step = button(say("Step"), () => go(true));
  const mark = button(say("Breakpoint"), () => editor.toggleBreakpoint());
  const controls = box("buttons", run, step, button(say("Stop"), stop, "halt"), mark);
  Object.assign(roll.element, { tabIndex: 0, role: "region", ariaLabel: say("Paper") });
  roll.placeholder = say(
    "Press Run, and the paper comes out here. You can drop a listing, data or a transcript anywhere on this page.",
  );
  return { controls, output: box("", roll.element, outcome.element), stop, examine, forget };
}
