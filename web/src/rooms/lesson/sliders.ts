// A step's sliders, with the figures and the drawings that follow them.

import { box, button, make } from "../../ui/dom.ts";
import { call, latest } from "../../engine/engine.ts";
import { drawn } from "../../ui/views.ts";
import { say, withComma } from "../../words.ts";

/** One slider, as nairi/dialogues/lesson/sliders.py describes it. */
export interface Slider {
  label: string;
  low: number;
  high: number;
  notch: number;
  rest: number;
}

/** Makes a step's sliders and drawings, and a button that resets them. Enter calls `onEnter`. */
export async function sliderPanel(step: string, sliders: Slider[], onEnter: () => void) {
  const figures = make("div", { className: "figures", role: "status" });
  const drawings = box("drawings");
  const controls = sliders.map(controlOf);
  const reset = button(say("As in the paper"), () => {
    for (const { range, rest } of controls) range.value = `${rest}`;
    controls[0]!.range.focus();
    void move();
  });

  // In a drag, the places that were passed while the listings ran are skipped.
  const follow = latest(async () => {
    const values = controls.map(({ range }) => range.valueAsNumber);
    figures.replaceChildren(drawn(await call<string>("lesson.figures", step, values)));
    drawings.replaceChildren(drawn(await call<string>("lesson.drawings", step, values)));
  });

  function move(): Promise<void> {
    for (const { range, reading } of controls) reading.textContent = withComma(range.value);
    reset.disabled = controls.every(({ range, rest }) => range.valueAsNumber === rest);
    return follow();
  }

  for (const { range } of controls) {
    range.oninput = move;
    range.onkeydown = (event) => {
      if (event.key !== "Enter") return;
      event.preventDefault();
      onEnter();
    };
  }
  await move();
  const labels = controls.map(({ element }) => element);
  return { element: box("bench", drawings, box("controls", ...labels, figures)), reset };
}

function controlOf({ label, low, high, notch, rest }: Slider) {
  const bounds = { min: `${low}`, max: `${high}`, step: `${notch}`, value: `${rest}` };
  const range = make("input", { type: "range", ...bounds });
  const reading = make("b");
  // The slider itself tells a screen reader its value.
  reading.setAttribute("aria-hidden", "true");
  const element = make("label", { className: "slider" }, `${label} `, reading, range);
  return { element, range, reading, rest };
}
