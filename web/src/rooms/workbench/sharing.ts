// The notices of a link: one that is made, and one that has been followed.

import { box, button, make, textBox } from "../../ui/dom.ts";
import { call } from "../../engine/engine.ts";
import { say } from "../../words.ts";

export interface Opened {
  listing: string;
  state: "whole" | "unchecked" | "damaged";
}

export const isLink = (fragment: string) => /^(program|listing)\b/i.test(fragment);

export function arrivalNotice({ state }: Opened): HTMLElement {
  const cautions = {
    whole: "",
    unchecked: say("The link is of an older kind, with no check: see that nothing is missing."),
    damaged: say(
      "The link is damaged or cut short. This is what can be read of it: it may be incomplete or wrong. Ask for the link again, or for a file.",
    ),
  };
  const about = say(
    "This program came in a link. It does not run by itself, and your own work is kept.",
  );
  return box(
    "notice",
    make(
      "span",
      {},
      make("b", { role: "alert" }, cautions[state]),
      state === "whole" ? "" : "\n",
      about,
    ),
    make("a", { href: "#workbench" }, say("Back to your own work")),
  );
}

export async function linkNotice(listing: string, saveListing: () => unknown) {
  // A name such as "nairi (1).html" must not end a link in Markdown.
  const page = location.href
    .replace(/#.*/s, "")
    .replace(/[()*']/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);
  const value = `${page}#${await call<string>("links.made", listing)}`;
  const field = textBox({ value, readOnly: true, ariaLabel: say("Link") });
  const isHereOnly =
    location.protocol === "file:" || /^(localhost|127\.[\d.]+|\[::1])$/.test(location.hostname);
  const words = isHereOnly
    ? say("This page is on your own computer, so the link works only here. To share, send a file.")
    : say("Copy this link to share the listing:");
  const asFile = isHereOnly ? button(say("Save it as a file"), saveListing) : "";
  return { field, notice: box("notice", make("span", {}, words), asFile, field) };
}
