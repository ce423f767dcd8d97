// Beside the desk's paper: the place in the workflow, and the listing, worked out as it runs.

import { box, make } from "./dom.ts";
import { call, latest } from "./engine.ts";
import { drawn } from "./views.ts";
import { say } from "./words.ts";

/** As in nairi/views/gear/workflow.py. */
const VERDICT = "verdict";

function scrollWithin(pane: HTMLElement, part: HTMLElement, share: number): void {
  requestAnimationFrame(() => {
    const top = part.getBoundingClientRect().top - pane.getBoundingClientRect().top;
    pane.scrollTop += top - Math.max(0, share * (pane.clientHeight - part.offsetHeight));
  });
}

/** The published listings go through their lines once, so a line that is passed over stays so. */
function markSkippedBefore(line: HTMLElement): void {
  line.classList.add("reached");
  let above = line.previousElementSibling;
  for (; above && !above.matches(".reached"); above = above.previousElementSibling) {
    above.classList.add("reached");
    above
      .querySelector("code")
      ?.after(make("i", { className: "note" }, say("skipped in this run")));
  }
}

export function working() {
  const pane = (className: string, ariaLabel: string) =>
    make("section", { className, ariaLabel, tabIndex: 0 });
  const map = pane("map", say("Workflow"));
  const listings = pane("listing", say("Listing"));
  let listing: HTMLElement | undefined;
  let place = { name: "", line: 0 };
  const key = box("key");

  const markPlace = latest(async () => {
    const html = await call<string>("rooms.place_in_the_workflow", place.name, place.line);
    const isSpelledOut = Boolean(map.querySelector(":checked"));
    map.replaceChildren(drawn(html));
    map.querySelector("input")!.checked = isSpelledOut;
    const here = map.querySelector<HTMLElement>("[aria-current]");
    if (here) scrollWithin(map, here, 0.5);
  });

  async function onLine(name: string, number: number, worked: string): Promise<void> {
    place = { name, line: number };
    if (name !== VERDICT && listing?.dataset.name !== name) {
      listings.append((listing = box("", drawn(await call("rooms.glossed_listing", name)))));
      listing.dataset.name = name;
    }
    listings.querySelector("[aria-current]")?.removeAttribute("aria-current");
    const line = listing?.querySelector<HTMLElement>(`[data-line="${number}"]`);
    if (!line) return;
    markSkippedBefore(line);
    if (worked) line.replaceChildren(drawn(worked));
    if (!key.hasChildNodes() && line.querySelector("[data-letter]"))
      key.replaceChildren(drawn(await call("rooms.how_to_read_the_working")));
    line.ariaCurrent = "step";
    scrollWithin(listings, line, 0.7);
  }

  function clear(): void {
    listings.replaceChildren();
    listing = undefined;
  }

  return { element: box("working", map, key, listings), onLine, markPlace, clear };
}
