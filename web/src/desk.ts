// The operator's desk.

import { box, button, make, menu } from "./dom.ts";
import { call } from "./engine.ts";
import { Picker } from "./picker.ts";
import { isBegun, type Place, Roll } from "./roll.ts";
import { onward, type Room } from "./room.ts";
import { shelves } from "./shelf.ts";
import { say } from "./words.ts";
import { working } from "./working.ts";

export async function desk(): Promise<Room> {
  const parts = menu(await call("rooms.programs", true));
  const paced = make("input", { type: "checkbox" });
  const roll = new Roll("desk", { isUnbroken: true });
  const beside = working();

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
    const { onLine, clear: onStart, markPlace: onRest } = beside;
    const manner = { place, onPlace, onLine, onStart, onRest, isPaced: () => paced.checked };
    void roll
      .hold("rooms.desk", [place.step], manner)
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
    make("label", {}, say("Start from"), " ", parts),
    pace,
    picker.element,
  );
  const again = button(say("Start again"), () => beginWith([]));
  const back = button(say("Take back the last answer"), () =>
    beginWith(now.answers[now.step]?.slice(0, -1) ?? []),
  );
  const paper = box("machine-side", roll.element, box("buttons", back, again), controls);
  return { element: box("desk columns", paper, beside.element), close: () => roll.stop() };
}
