// The whole comparison at once.

import { box, make } from "../ui/dom.ts";
import { Roll } from "../ui/roll.ts";
import type { Room } from "../ui/room.ts";
import { say } from "../words.ts";

export function wholeComparison(): Room {
  const roll = new Roll("replay");
  void roll.hold("rooms.whole_comparison", []);
  const key = say(
    "The comma is the decimal mark. Dotted digits are in doubt, because the machine's own routines for sin and the like are unknown; the spread is how far they could move. An ulp is the machine's smallest step. OCR is the text as software read it from the printed page.",
  );
  return {
    element: box("replay", make("p", { className: "quiet" }, key), roll.element),
    close: () => roll.stop(),
  };
}
