// The package's views, which arrive as HTML with all of the user's text escaped.

import { drawChart } from "./chart.ts";
import { make } from "./dom.ts";

export function drawn(html: string): DocumentFragment {
  const { content } = make("template", { innerHTML: html });
  const fragment = document.adoptNode(content);
  fragment.querySelectorAll<HTMLElement>(".chart").forEach(drawChart);
  // A chosen letter's origin opens under its formula, which may be past the edge of the paper.
  for (const each of fragment.querySelectorAll(".equation"))
    each.addEventListener("focusin", () => each.scrollIntoView({ block: "nearest" }));
  return fragment;
}
