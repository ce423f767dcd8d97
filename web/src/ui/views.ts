// The package's views, which arrive as HTML with all of the user's text escaped.

import { drawChart } from "./chart.ts";
import { make } from "./dom.ts";
import { addRuler } from "./ruler.ts";

/** Finds the worked line that a link in a letter's origin leads to, if it is on the page. */
const lineOf = ({ hash }: HTMLAnchorElement) => document.getElementById(hash.slice(1));

/** Marks the link's line, and brings it into sight. */
function turnTo(link: HTMLAnchorElement): void {
  const line = lineOf(link);
  if (!line) return;
  link.blur();
  document.querySelector(".worked.sought")?.classList.remove("sought");
  line.classList.add("sought");
  line.tabIndex = -1;
  line.focus({ preventScroll: true });
  line.scrollIntoView({ block: "nearest" });
}

function wireOriginLink(link: HTMLAnchorElement): void {
  // Followed as a link, it would change the room's address.
  link.onclick = (event) => {
    event.preventDefault();
    turnTo(link);
  };
  // Its line may be in another chapter, or in a part that was not run. It is then plain text.
  link.closest(".equation")?.addEventListener("focusin", () => {
    if (!lineOf(link)) link.replaceWith(...link.childNodes);
  });
}

/** Turns the views' HTML into elements, draws their charts and connects their links. */
export function drawn(html: string): DocumentFragment {
  const { content } = make("template", { innerHTML: html });
  const fragment = document.adoptNode(content);
  fragment.querySelectorAll<HTMLElement>(".chart").forEach(drawChart);
  fragment.querySelectorAll<HTMLElement>(".to-read").forEach(addRuler);
  // Only here, and not in a saved report, can a number be followed back: see why.ts.
  for (const number of fragment.querySelectorAll("[data-why]"))
    Object.assign(number, { tabIndex: 0, role: "button" });
  // A chosen letter's origin opens under its formula, which may be past the edge of the paper.
  for (const each of fragment.querySelectorAll(".equation"))
    each.addEventListener("focusin", () => each.scrollIntoView({ block: "nearest" }));
  fragment.querySelectorAll<HTMLAnchorElement>(".origin a").forEach(wireOriginLink);
  return fragment;
}
