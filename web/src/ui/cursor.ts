// The cursor with which a person reads a chart. Choosing a point sends a "reading" event.

import type { Plot } from "@observablehq/plot";
import { make } from "./dom.ts";
import { scripted } from "./scripts.ts";
import { say } from "../words.ts";

export interface Curve {
  label: string;
  xs: number[];
  ys: number[];
  readings: [words: string, number: string][];
}

/** A point at which a curve can be read. `x` and `y` are in the figure's own pixels. */
interface Point {
  curve: Curve;
  /** Its place along the curve. */
  index: number;
  x: number;
  y: number;
}

const LONG_STRIDE = 10;

const pixelOf = (figure: Plot, axis: "x" | "y", value: number) =>
  figure.scale(axis)?.apply(value) as number;

function pointsOf(figure: Plot, curve: Curve): Point[] {
  return curve.xs.map((value, index) => ({
    curve,
    index,
    x: pixelOf(figure, "x", value),
    y: pixelOf(figure, "y", curve.ys[index]!),
  }));
}

const nearest = (points: Point[], distance: (point: Point) => number) =>
  points.reduce((best, point) => (distance(point) < distance(best) ? point : best));

/** Where an arrow key leads. Nowhere, at the end of a curve or beyond the outermost one. */
function neighbour(points: Point[], from: Point, event: KeyboardEvent): Point | undefined {
  const stride = event.shiftKey ? LONG_STRIDE : 1;
  const along = (index: number) =>
    points.find((point) => point.curve === from.curve && point.index === index);
  const topToBottom = points.filter(({ index }) => index === from.index).sort((a, b) => a.y - b.y);
  switch (event.key) {
    case "ArrowLeft":
      return along(from.index - stride);
    case "ArrowRight":
      return along(from.index + stride);
    case "ArrowUp":
      return topToBottom[topToBottom.indexOf(from) - 1];
    default:
      return topToBottom[topToBottom.indexOf(from) + 1];
  }
}

/** `guide` is the x at which the chart is to be read: the first arrow key puts the cursor there. */
export function addCursor(
  holder: HTMLElement,
  figure: Plot & Element,
  chart: { title: string; curves: Curve[] },
  guide: number,
): void {
  const readable = chart.curves.filter(({ readings }) => readings.length > 0);
  const points = readable.flatMap((curve) => pointsOf(figure, curve));
  const ring = document.createElementNS("http://www.w3.org/2000/svg", "path");
  const readout = make("output", {}, "\xa0");
  let cursor: Point | undefined;

  function moveTo(point: Point): void {
    const [words] = point.curve.readings[point.index]!;
    cursor = point;
    ring.setAttribute("d", `M${point.x - 14} ${point.y}h28m-14 -14v28m-6 -14a6 6 0 1 0 0 -.01`);
    readout.replaceChildren(scripted(words));
  }

  function choose(point: Point): void {
    const [, number] = point.curve.readings[point.index]!;
    moveTo(point);
    holder.dispatchEvent(new CustomEvent("reading", { detail: number, bubbles: true }));
  }

  holder.onpointerdown = holder.onpointermove = (event) => {
    if (!figure.contains(event.target as Node)) return;
    const toFigure = (figure as Element as SVGSVGElement).getScreenCTM()?.inverse();
    const pointer = new DOMPoint(event.clientX, event.clientY).matrixTransform(toFigure);
    const point = nearest(points, ({ x, y }) => Math.hypot(x - pointer.x, y - pointer.y));
    const isPressed = event.buttons > 0;
    if (isPressed) choose(point);
    else moveTo(point);
  };
  holder.onkeydown = (event) => {
    if (!event.key.startsWith("Arrow")) return;
    event.preventDefault();
    const point = cursor
      ? neighbour(points, cursor, event)
      : nearest(points, ({ x }) => Math.abs(x - pixelOf(figure, "x", guide)));
    if (point) choose(point);
  };

  const how = matchMedia("(pointer: coarse)").matches
    ? say("Touch a curve, or drag along it.")
    : say(
        "Click or drag on a curve. Keys: ← → along it, ↑ ↓ to another, Enter to type the number.",
      );
  ring.classList.add("cursor");
  figure.append(ring);
  Object.assign(holder, { tabIndex: 0, role: "application", ariaLabel: `${chart.title}. ${how}` });
  holder.append(readout, make("p", { className: "quiet" }, how));
}
