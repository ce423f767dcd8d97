// The page's first steps. They need little of the browser, so that they can say what it lacks.

import { announce, found, make, messageOf } from "./ui/dom.ts";
import { startEngine } from "./engine/engine.ts";
import { checkBrowser, explain, watchPolicy } from "./engine/obstacles.ts";
import { supplyProperties } from "./engine/oldest.ts";
import { inRussian, say } from "./words.ts";

// The share of the progress bar that loading takes. The rest is Python's start, which reports
// nothing.
const SHARE_OF_READING = 0.8;
const STARTING = "Starting the machine…";

async function start(): Promise<void> {
  const progress = make("progress");
  // In both languages, because the language may be changed meanwhile.
  const waiting = make(
    "label",
    {},
    make("span", { className: "in-en" }, STARTING),
    make("span", { className: "in-ru" }, inRussian(STARTING)),
    progress,
  );
  found("#loading").replaceChildren(waiting);
  try {
    watchPolicy();
    checkBrowser();
    supplyProperties();
    await Promise.all([
      import("./main.ts"),
      startEngine((share) => (progress.value = SHARE_OF_READING * share)),
    ]);
    waiting.remove();
    if (!("MathMLElement" in window))
      announce(say("This browser cannot set formulas: read the listing's own lines instead."));
  } catch (error) {
    const words = `${say("The machine could not start.")} ${await explain(error)}`;
    waiting.replaceWith(make("p", { className: "bad" }, words));
  }
}

addEventListener("unhandledrejection", ({ reason }) => announce(messageOf(reason)));

void start();
