// The operator's desk, and the whole comparison at once.

import { box, button, make, menu } from "./dom.ts";
import { call } from "./engine.ts";
import { Picker } from "./picker.ts";
import { isBegun, type Place, Roll } from "./roll.ts";
import { onward, type Room } from "./room.ts";
import { shelves } from "./shelf.ts";
import { drawn } from "./views.ts";
import { say } from "./words.ts";

const key = () =>
  make(
    "p",
    { className: "quiet" },
    say(
      "The comma is the decimal mark. Dotted digits are in doubt, because the machine's own routines for sin and the like are lost; the spread is how far they could move. An ulp is the machine's smallest step. OCR is the text as software read it from the printed page.",
    ),
  );

export async function desk(): Promise<Room> {
  const parts = menu(await call("rooms.programs", true), { ariaLabel: say("Start from") });
  const paced = make("input", { type: "checkbox" });
  const listing = make("aside", { className: "listing", tabIndex: 0, ariaLabel: say("Listing") });
  const roll = new Roll("desk");
  let shown = "";

  async function onLine(name: string, number: number): Promise<void> {
    if (name !== shown)
      listing.replaceChildren(drawn(await call("rooms.glossed_listing", (shown = name))));
    listing.querySelector("[aria-current]")?.removeAttribute("aria-current");
    const line = listing.querySelector<HTMLElement>(`[data-line="${number}"]`);
    if (!line) return;
    line.ariaCurrent = "step";
    requestAnimationFrame(
      () =>
        (listing.scrollTop =
          line.offsetTop - Math.max(0, (listing.clientHeight - line.offsetHeight) / 3)),
    );
  }

  const picker = new Picker(shelves.desk, {
    label: say("Version"),
    fresh: () => ["", { name: say("desk"), place: "" }],
    async show(piece) {
      const names = [...parts.options].map(({ value }) => value);
      begin(await call<Place>("places.at_the_desk", piece.place, names));
    },
  });
  let now: Place;
  const onPlace = (place: Place) => picker.edit("place", JSON.stringify((now = place)));

  function begin(place: Place): void {
    now = place;
    parts.value = place.step;
    roll.follows = isBegun(place);
    void roll
      .hold("rooms.desk", [place.step], { place, onPlace, onLine, isPaced: () => paced.checked })
      .then((isWhole) => isWhole && roll.show(onward("lesson", "gear")));
  }

  function beginWith(answers: string[]): void {
    onPlace({ step: parts.value, answers: { [parts.value]: answers } });
    begin(now);
  }

  parts.onchange = () => beginWith([]);
  await picker.choose();
  const pace = make("label", {}, paced, " ", say("at the machine's pace"));
  const controls = box(
    "buttons",
    parts,
    button(say("Start again"), () => beginWith([])),
    pace,
    picker.element,
  );
  const back = button(say("Take back the last answer"), () =>
    beginWith(now.answers[now.step]?.slice(0, -1) ?? []),
  );
  const how = say(
    "The machine asks for each number in turn. Take the published one, or type your own. What you type is red; what it prints is black, and a click on a printed number copies it into the box.",
  );
  const paper = box(
    "",
    make("p", { className: "quiet" }, how),
    roll.element,
    box("buttons", back),
    key(),
  );
  return {
    element: box("desk", controls, box("columns", listing, paper)),
    close: () => roll.stop(),
  };
}

export function wholeComparison(): Room {
  const roll = new Roll("replay");
  void roll.hold("rooms.whole_comparison", []);
  return { element: box("replay", key(), roll.element), close: () => roll.stop() };
}
