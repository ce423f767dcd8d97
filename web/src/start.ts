// The page's first steps. They need little of the browser, so that they can say what it lacks.

import { announce, found, make, messageOf } from "./dom.ts";
import { startEngine } from "./engine.ts";
import { checkBrowser, explain, watchPolicy } from "./obstacles.ts";
import { supplyProperties } from "./oldest.ts";
import { setting } from "./shelf.ts";
import { say } from "./words.ts";

async function start(): Promise<void> {
  const progress = make("progress");
  const waiting = make("label", {}, say("Starting the machine…"), " ", progress);
  found("#loading").replaceChildren(waiting);
  try {
    watchPolicy();
    checkBrowser();
    supplyProperties();
    await Promise.all([
      startEngine((share) => (progress.value = 0.8 * share)),
      import("./main.ts"),
    ]);
    waiting.remove();
    if (!("MathMLElement" in window))
      announce(say("This browser cannot set formulas: read the listing's own lines instead."));
  } catch (error) {
    found("#room").hidden = true;
    const words = `${say("The machine could not start.")} ${await explain(error)}`;
    waiting.replaceWith(make("p", { className: "bad" }, words));
  }
}

addEventListener("unhandledrejection", ({ reason }) => announce(messageOf(reason)));

const asked = new URLSearchParams(location.search).get("lang") ?? setting("language");
document.documentElement.lang = (asked ?? navigator.language).startsWith("ru") ? "ru" : "en";
void start();
