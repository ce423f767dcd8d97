// The cursor with which a person reads a chart. Choosing a point sends a "reading" event.

import type { Plot } from "@observablehq/plot";
import { make } from "./dom.ts";
import { scripted } from "./scripts.ts";
import { say } from "./words.ts";

export interface Curve {
  label: string;
  xs: number[];
  ys: number[];
  readings: [words: string, number: string][];
}

export function addCursor(
  holder: HTMLElement,
  figure: Plot & Element,
  chart: { title: string; curves: Curve[] },
  guide: number,
): void {
  const curves = chart.curves.filter(({ readings }) => readings.length);
  const [x, y] = (["x", "y"] as const).map(
    (name) => (value: number) => figure.scale(name)?.apply(value) as number,
  );
  const points = curves.flatMap(({ xs, ys }, curve) =>
    xs.map((value, at) => ({ curve, at, x: x!(value), y: y!(ys[at]!) })),
  );
  const ring = document.createElementNS("http://www.w3.org/2000/svg", "path");
  const how = matchMedia("(pointer: coarse)").matches
    ? say("Touch a curve, or drag along it.")
    : say(
        "Click or drag on a curve. Keys: ← → along it, ↑ ↓ to another, Enter to type the number.",
      );
  const readout = make("output", {}, "\xa0");
  let cursor: (typeof points)[0] | undefined;

  const nearest = (distance: (point: (typeof points)[0]) => number) =>
    points.reduce((best, point) => (distance(point) < distance(best) ? point : best));

  function move(to: typeof cursor, chooses: boolean): void {
    if (!to) return;
    const [words, number] = curves[to.curve]!.readings[to.at]!;
    cursor = to;
    ring.setAttribute("d", `M${to.x - 14} ${to.y}h28m-14 -14v28m-6 -14a6 6 0 1 0 0 -.01`);
    readout.replaceChildren(scripted(words));
    if (chooses)
      holder.dispatchEvent(new CustomEvent("reading", { detail: number, bubbles: true }));
  }

  holder.onpointerdown = holder.onpointermove = (event) => {
    if (!figure.contains(event.target as Node)) return;
    const toFigure = (figure as Element as SVGSVGElement).getScreenCTM()?.inverse();
    const place = new DOMPoint(event.clientX, event.clientY).matrixTransform(toFigure);
    move(
      nearest((point) => Math.hypot(point.x - place.x, point.y - place.y)),
      event.buttons > 0,
    );
  };
  holder.onkeydown = (event) => {
    const stride = event.shiftKey ? 10 : 1;
    const steps: Record<string, number[]> = {
      ArrowLeft: [0, -stride],
      ArrowRight: [0, stride],
      ArrowUp: [-1, 0],
      ArrowDown: [1, 0],
    };
    const [across, along] = steps[event.key] ?? [];
    if (across === undefined || along === undefined) return;
    event.preventDefault();
    const from = cursor;
    if (!from)
      return move(
        nearest((point) => Math.abs(point.x - x!(guide))),
        true,
      );
    const column = points.filter(({ at }) => at === from.at + along).sort((a, b) => a.y - b.y);
    move(column[column.findIndex(({ curve }) => curve === from.curve) + across], true);
  };
  ring.classList.add("cursor");
  figure.append(ring);
  Object.assign(holder, { tabIndex: 0, role: "application", ariaLabel: `${chart.title}. ${how}` });
  holder.append(readout, make("p", { className: "quiet" }, how));
}
