// Real subscripts and powers in the labels that the page sets: see nairi/views/render/scripts.py.

import { make } from "./dom.ts";

// The _a of n_a, but not in a file's name such as n_a.csv; or the ^0,75 of μ₀^0,75.
const SCRIPT = /((?<=\b[nkK])_[abmtvαδ](?!\.?[\p{L}\d_])|(?<=[₀nfsmсм])\^0[.,]\d+)/u;

/** Splits a label into text, script, text and so on. A script begins with its _ or ^. */
const pieces = (text: string) => text.split(SCRIPT);

/**
 * Sets a label with its scripts, as one element so that a flex or grid parent keeps it together.
 */
export function scripted(text: string): HTMLElement {
  const nodes = pieces(text).map((piece, at) => {
    const isText = at % 2 === 0;
    return isText ? piece : make(piece.startsWith("_") ? "sub" : "sup", {}, piece.slice(1));
  });
  return make("span", {}, ...nodes);
}

/** Lowers the subscript that a chart's label may end in. */
export function lowerSubscript(label: SVGTextElement): void {
  const [base = "", script, rest] = pieces(label.textContent);
  if (!script?.startsWith("_") || rest) return;
  const lowered = document.createElementNS(label.namespaceURI, "tspan");
  lowered.setAttribute("dy", "0.3em");
  lowered.setAttribute("font-size", "80%");
  lowered.append(script.slice(1));
  label.replaceChildren(base, lowered);
}
