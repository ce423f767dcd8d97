// The edition: the same document that `nairi edition` writes.

import { call } from "../engine/engine.ts";
import { box, failure } from "../ui/dom.ts";
import type { Room } from "../ui/room.ts";
import { drawn } from "../ui/views.ts";

const ADDRESS = "replay";

/** Puts the room's name before each anchor, as in #replay/II.26, or a link would leave the room. */
function keepLinksInTheRoom(content: DocumentFragment): void {
  for (const target of content.querySelectorAll("[id]")) target.id = `${ADDRESS}/${target.id}`;
  for (const link of content.querySelectorAll("a")) link.href = `#${ADDRESS}/${link.hash.slice(1)}`;
}

export async function edition(): Promise<Room> {
  const element = box("report replay");
  try {
    const content = drawn(await call<string>("rooms.edition"));
    keepLinksInTheRoom(content);
    element.append(content);
  } catch (error) {
    element.append(failure(error));
  }
  return {
    element,
    // The frame puts the room on the page only after this call, so the scrolling waits.
    enter: (fragment) =>
      requestAnimationFrame(() => document.getElementById(fragment)?.scrollIntoView()),
  };
}
