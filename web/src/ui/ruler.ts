// The ruler with which a person reads a ruled chart. Placing it sends a "reading" event.
// It does not snap to a curve: finding where the curve meets the dashed line is the reader's work.

import { box, button, found, make } from "./dom.ts";
import { say, withComma } from "../words.ts";

/** The grid's edges and the dashed line, in the picture's units. See nairi/views/render/ruled.py. */
interface Scale {
  left: number;
  right: number;
  top: number;
  bottom: number;
  guide: number;
  /** The logarithms of the values at the grid's bottom and top. */
  lowest: number;
  highest: number;
  /** The power of ten in whose units the scale is labelled. */
  power: number;
}

/** One step changes the reading by 0,5 %, which is a sixth of the smaller tolerance. */
const STEP = Math.log10(1.005);
const STEPS_BY_KEY: Record<string, number> = {
  ArrowUp: 1,
  ArrowDown: -1,
  PageUp: 50,
  PageDown: -50,
};
const STEPS_WITH_SHIFT = 10;
/** The width and height of what the magnifier shows, in the picture's units. */
const MAGNIFIED = { width: 14, height: 7 };

function addLine(picture: SVGSVGElement): SVGPathElement {
  const line = document.createElementNS("http://www.w3.org/2000/svg", "path");
  line.classList.add("ruler");
  return picture.appendChild(line);
}

/** Returns a button that shows `chart` in a dialog as large as the window, and puts it back. */
function enlarger(holder: HTMLElement, chart: HTMLElement, afterwards: () => void): HTMLElement {
  const dialog = make("dialog", { className: "large-chart", ariaLabel: chart.ariaLabel });
  const toggle = button(say("Open large"), () => (dialog.open ? dialog.close() : open()));
  function open(): void {
    holder.append(dialog);
    dialog.append(chart);
    toggle.textContent = say("Close");
    dialog.showModal();
    chart.focus();
    afterwards();
  }
  dialog.onclose = () => {
    dialog.replaceWith(chart);
    toggle.textContent = say("Open large");
    chart.focus();
  };
  return toggle;
}

export function addRuler(holder: HTMLElement): void {
  const picture = found<SVGSVGElement>("svg", holder);
  const scale = JSON.parse(picture.dataset.scale ?? "") as Scale;
  const magnifier = picture.cloneNode(true) as SVGSVGElement;
  const lines = [picture, magnifier].map(addLine);
  const readout = make("output");
  const heightPerDecade = (scale.bottom - scale.top) / (scale.highest - scale.lowest);
  // The keys start from the foot of the scale, so that none of them jumps to the answer.
  let logarithm = scale.lowest;

  function moveTo(wanted: number): void {
    logarithm = Math.max(scale.lowest, Math.min(wanted, scale.highest));
    const y = scale.bottom - (logarithm - scale.lowest) * heightPerDecade;
    const { width, height } = MAGNIFIED;
    for (const line of lines) line.setAttribute("d", `M${scale.left} ${y}H${scale.right}`);
    const view = [scale.guide - width / 2, y - height / 2, width, height];
    magnifier.setAttribute("viewBox", view.join(" "));
    chart.classList.add("placed");

    const shown = (10 ** logarithm).toPrecision(4);
    const decimals = (shown.split(".")[1]?.length ?? 0) - scale.power;
    const number = withComma((Number(shown) * 10 ** scale.power).toFixed(decimals));
    readout.textContent = number;
    holder.dispatchEvent(new CustomEvent("reading", { detail: number, bubbles: true }));
  }

  function moveToPointer({ clientX, clientY }: MouseEvent): void {
    const toPicture = picture.getScreenCTM()?.inverse();
    const { y } = new DOMPoint(clientX, clientY).matrixTransform(toPicture);
    moveTo(scale.lowest + (scale.bottom - y) / heightPerDecade);
  }

  /** Scrolls the enlarged picture sideways, so that the dashed line is in sight. */
  function showTheGuide(): void {
    const share = scale.guide / picture.viewBox.baseVal.width;
    paper.scrollLeft = share * paper.scrollWidth - paper.clientWidth / 2;
  }

  const stepButton = (sign: string, label: string, steps: number) =>
    Object.assign(
      button(sign, () => moveTo(logarithm + steps * STEP)),
      { ariaLabel: label },
    );
  const how = matchMedia("(pointer: coarse)").matches
    ? say("Touch the chart where the curve crosses the dashed line. Then adjust with ▲ and ▼.")
    : say("Click where the curve crosses the dashed line. ↑ and ↓ adjust, faster with Shift.");
  const paper = box("chart-paper", picture);
  const chart = box("chart", paper);
  Object.assign(chart, { tabIndex: 0, role: "application" });
  chart.ariaLabel = `${picture.getAttribute("aria-label")}. ${how}`;
  magnifier.setAttribute("aria-hidden", "true");
  const controls = box(
    "ruler-controls",
    make("p", { className: "quiet" }, how),
    box("magnifier", magnifier),
    stepButton("▲", say("Move the ruler up"), 1),
    stepButton("▼", say("Move the ruler down"), -1),
    box("readout", readout, enlarger(holder, chart, showTheGuide)),
  );
  chart.append(controls);
  holder.replaceChildren(chart);

  // A finger that scrolls gives no click, so scrolling changes no reading. Only a mouse drags.
  picture.onclick = moveToPointer;
  picture.onpointermove = (event) => {
    if (event.pointerType === "mouse" && event.buttons === 1) moveToPointer(event);
  };
  chart.onkeydown = (event) => {
    const steps = STEPS_BY_KEY[event.key];
    if (!steps) return;
    event.preventDefault();
    moveTo(logarithm + steps * STEP * (event.shiftKey ? STEPS_WITH_SHIFT : 1));
  };
}
