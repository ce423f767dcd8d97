// Draw a Plot view. A chart that a person is to read arrives already drawn: see ruler.ts.

import * as Plot from "@observablehq/plot";
import { lowerSubscript } from "./scripts.ts";
import { withComma } from "../words.ts";

interface Chart {
  title: string;
  x_label: string;
  curves: { label: string; xs: number[]; ys: number[] }[];
  marks: { x: number; y: number; label: string; hollow: boolean }[];
  x_ticks: [number, string][];
  y_ticks: [number, string][];
}

const [INK, RED] = ["#201d19", "#a8231b"];
const COLOURS = [INK, RED, "#1f5c8a", "#22603a", "#7d4e00", "#6b3a7d"];

function axis(ticks: [number, string][], values: number[]): Plot.ScaleOptions {
  const all = values.concat(ticks.map(([at]) => at));
  const domain = [Math.min, Math.max].map((pick) => all.reduce((a, b) => pick(a, b)));
  const labels = new Map(ticks);
  const plain = (value: number) => withComma(String(Number(value.toPrecision(10))));
  const tickFormat = (value: number) => labels.get(value) ?? plain(value);
  return { domain, grid: true, tickFormat, ticks: ticks.length ? [...labels.keys()] : 5 };
}

/** Returns the labels, each raised as far as it must be to clear the one below it. */
function apart<Label extends { y: number }>(labels: Label[], gap: number): Label[] {
  let floor = -Infinity;
  return [...labels]
    .sort((a, b) => a.y - b.y)
    .map((label) => ({ ...label, y: (floor = Math.max(label.y, floor + gap)) }));
}

export function drawChart(holder: HTMLElement): void {
  const chart = JSON.parse(holder.dataset.plot ?? "") as Chart;
  // It is drawn before it is on the page, so a room with narrow columns has to say how narrow.
  const widest = getComputedStyle(document.documentElement).getPropertyValue("--chart-width");
  const width = Math.min(parseFloat(widest) || 600, innerWidth - 50);
  const height = Math.max(330, width * 0.62);
  const x = axis(
    chart.x_ticks,
    chart.curves.flatMap(({ xs }) => xs),
  );
  const y = axis(
    chart.y_ticks,
    chart.curves.flatMap(({ ys }) => ys),
  );
  const [low = 0, high = 0] = y.domain as number[];
  const pixel = (high - low) / (height - 60);
  const colour = (index: number) => COLOURS[index % COLOURS.length];
  const ends = chart.curves.map(({ label, xs, ys }, index) => ({
    label,
    x: xs.at(-1),
    y: ys.at(-1)!,
    fill: colour(index),
  }));
  const [references, readings] = [true, false].map((kind) =>
    chart.marks.filter(({ hollow }) => hollow === kind),
  );
  const place = { x: "x", y: "y" };
  const text = {
    ...place,
    text: "label",
    fill: INK,
    stroke: "white",
    // Wide enough to hide a curve that runs behind the label, even between its figures.
    strokeWidth: 9,
    textAnchor: "start",
  } as const;
  const figure = Plot.plot({
    width,
    height,
    marginLeft:
      26 +
      7 *
        Math.max(
          3,
          ...[low, high].map((end) => Math.min(9, end.toFixed(0).length)),
          ...chart.y_ticks.map(([, label]) => label.length),
        ),
    marginRight: 14 + 7 * Math.min(10, Math.max(...ends.map(({ label }) => label.length))),
    marginBottom: 46,
    style: { fontSize: "12px", fontFamily: "inherit", overflow: "visible" },
    x: {
      ...x,
      tickRotate: width < 400 && chart.x_ticks.length > 5 ? -20 : 0,
      label: chart.x_label,
      labelAnchor: "center",
      labelArrow: "none",
    },
    y: { ...y, label: null },
    marks: [
      chart.curves.map(({ xs, ys }, index) =>
        Plot.line(xs, {
          x: xs,
          y: ys,
          stroke: colour(index),
          strokeWidth: 1.7,
          marker: xs.length < 30 && "dot",
        }),
      ),
      Plot.text(apart(ends, 12 * pixel), { ...text, fill: "fill", stroke: "none", dx: 6 }),
      Plot.text(references, { ...text, dx: -7, dy: 9, textAnchor: "end" }),
      Plot.text(apart(readings!, 16 * pixel), { ...text, dx: 7, dy: -7 }),
      Plot.dot(references, { ...place, r: 4, stroke: RED, fill: "white" }),
      Plot.dot(readings, { ...place, r: 4, fill: RED }),
    ],
  });
  figure.querySelectorAll("[aria-label]").forEach((group) => group.removeAttribute("aria-label"));
  figure.querySelectorAll("text").forEach(lowerSubscript);
  holder.append(Object.assign(figure, { role: "img", ariaLabel: chart.title }));
  delete holder.dataset.plot;
}
