// The first screen, which nairi/page/home.py draws into index.html. This marks work that is begun.

import { found } from "../ui/dom.ts";
import type { Room } from "../ui/room.ts";
import { shelves } from "../storage/shelf.ts";

// Held here, because it leaves the document while another room is open.
const element = found(".home");
element.classList.add("whole");

/** The shelf of saved work behind each link. Its room opens at the person's place by itself. */
const SHELF_OF_THE_WAY = {
  "#lesson": shelves.lesson,
  "#desk": shelves.desk,
  "#workbench": shelves.programs,
};

function markWhatIsBegun(): void {
  for (const [address, shelf] of Object.entries(SHELF_OF_THE_WAY))
    for (const way of element.querySelectorAll(`.way[href="${address}"]`))
      way.classList.toggle("begun", shelf.keys().length > 0);
}

export const home = (): Room => ({ element, enter: markWhatIsBegun });
