// The lesson, a chapter at a time.

import { box, button, make } from "./dom.ts";
import { call } from "./engine.ts";
import { Picker } from "./picker.ts";
import { isBegun, type Place, Roll } from "./roll.ts";
import { onward, type Room } from "./room.ts";
import { shelves } from "./shelf.ts";
import { say } from "./words.ts";

export async function lesson(): Promise<Room> {
  const titles = await call<string[]>("rooms.chapters");
  const steps = await call<string[][]>("rooms.steps");
  const roll = new Roll("lesson");
  const entries = titles.map((title, index) =>
    button(`${index + 1}. ${title}`, () => turnTo(index)),
  );
  const contents = make("nav", { ariaLabel: say("Chapters") }, ...entries);
  const picker = new Picker(shelves.lesson, {
    label: say("Version"),
    fresh: () => ["", { name: say("lesson"), place: "" }],
    async show(piece) {
      const place = await call<Place>("places.in_the_lesson", piece.place, steps.flat());
      roll.follows = isBegun(place);
      void read(place);
    },
  });
  const onPlace = (place: Place) => picker.edit("place", JSON.stringify(place));

  async function read(place: Place): Promise<void> {
    const index = steps.findIndex((each) => each.includes(place.step));
    entries.forEach((entry, at) => (entry.ariaCurrent = at === index ? "step" : null));
    requestAnimationFrame(() => (contents.scrollLeft = entries[index]!.offsetLeft - 40));
    if (!(await roll.hold("rooms.lesson", [index + 1], { place, onPlace, isText: true }))) return;
    if (steps[index + 1]) return turnTo(index + 1);
    const links = onward("desk", "gear", "workbench");
    roll.show(links);
    links.querySelector("a")?.focus();
  }

  function turnTo(index: number): void {
    const place = { step: steps[index]![0]!, answers: {} };
    onPlace(place);
    roll.follows = true;
    void read(place);
  }

  await picker.choose();
  return {
    element: box("lesson columns", contents, box("", picker.element, roll.element)),
    close: () => roll.stop(),
  };
}
