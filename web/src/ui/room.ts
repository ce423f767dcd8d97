// What each room gives the frame.

import { box, make } from "./dom.ts";
import { say } from "../words.ts";

export interface Room {
  element: HTMLElement;
  /** Called each time the room is entered, with what its address holds after the #. */
  enter?: (fragment: string) => unknown;
  /** Takes the files that are dropped while it is open. Without it, they go to the workbench. */
  take?: (files: File[]) => unknown;
  close?: () => void;
}

/** Gives files that one room cannot use to another, and goes there. */
export function passOn(files: File[], room: "gear" | "workbench"): void {
  dispatchEvent(new CustomEvent("pass-on", { detail: { files, room } }));
}

/** Makes links to other rooms, for the end of a dialogue. */
export function onward(...rooms: ("desk" | "lesson" | "gear" | "workbench")[]): HTMLElement {
  const invitations = {
    desk: say("Run the published calculation at the desk"),
    lesson: say("Learn what the numbers mean"),
    gear: say("Calculate a gear of your own"),
    workbench: say("Write a longer program"),
  };
  return box(
    "",
    ...rooms.map((room) => make("p", {}, make("a", { href: `#${room}` }, invitations[room]))),
  );
}
