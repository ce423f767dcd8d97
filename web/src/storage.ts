// The browser's storage, for shelf.ts alone. It may be forbidden or full, and may come back damaged.

import { found } from "./dom.ts";
import { say } from "./words.ts";

const PREFIX = "nairi.1.";

/** What the browser would not take. It lasts as long as the page, and is offered again. */
const unkept = new Map<string, string | undefined>();

function tried<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

export const isAllKept = () => [...unkept.values()].every((value) => value === undefined);

export const recall = (key: string) =>
  unkept.has(key)
    ? unkept.get(key)
    : (tried(() => localStorage.getItem(PREFIX + key)) ?? undefined);

/** With no value, the key is forgotten. A warning stands for as long as anything is not kept. */
export function remember(key: string, value?: string): void {
  unkept.delete(key);
  for (const [each, text] of [[key, value] as const, ...unkept]) {
    try {
      if (text === undefined) localStorage.removeItem(PREFIX + each);
      else localStorage.setItem(PREFIX + each, text);
      unkept.delete(each);
    } catch {
      unkept.set(each, text);
    }
  }
  found("#unkept").textContent = isAllKept()
    ? ""
    : say(
        "This browser cannot keep your work. Before you leave, press “Save all your work” below.",
      );
}

/** What follows `start` in each key that has it. */
export function keysUnder(start: string): string[] {
  const stored = tried(() => Object.keys(localStorage)) ?? [];
  return [...new Set([...stored, ...[...unkept.keys()].map((key) => PREFIX + key)])]
    .filter((key) => key.startsWith(PREFIX + start))
    .map((key) => key.slice(PREFIX.length + start.length))
    .filter((rest) => recall(start + rest) !== undefined)
    .sort();
}

/** This tab's own value; in a new tab, the last that any tab had. */
export const recallInTab = (key: string) =>
  tried(() => sessionStorage.getItem(PREFIX + key)) ?? recall(key);

export function rememberInTab(key: string, value: string): void {
  tried(() => sessionStorage.setItem(PREFIX + key, value));
  remember(key, value);
}
