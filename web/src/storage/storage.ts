// The browser's storage, for shelf.ts alone. It may be forbidden or full, and may come back damaged.

const PREFIX = "nairi.1.";

/** The values that the browser refused to store. They stay in memory, and are tried again. */
const unkept = new Map<string, string | undefined>();

// The keys that the browser refused are noted in the storage itself, to be known after a reload.
// The note is padded to one length, so it has its room even when the storage is full.
const REFUSALS = `${PREFIX}refused`;
const REFUSALS_LENGTH = 2000;

const listeners: (() => void)[] = [];

/** Returns the action's result, or undefined where the browser forbids its storage. */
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

function notedRefusals(): string[] {
  const note = tried(() => localStorage.getItem(REFUSALS)) ?? "";
  return note.split(" ").filter(Boolean);
}

function noteRefusals(keys: string[]): void {
  const note = keys.join(" ").slice(-REFUSALS_LENGTH).padEnd(REFUSALS_LENGTH);
  tried(() => localStorage.setItem(REFUSALS, note));
}

/** Lists the keys whose last value was refused to an earlier page or another tab, and so is lost. */
export const lostKeys = () => notedRefusals().filter((key) => !unkept.has(key));

export function acceptLosses(): void {
  noteRefusals([...unkept.keys()]);
  tellListeners();
}

/** Calls `listener` whenever something may have been kept, or refused. */
export const watchStorage = (listener: () => void) => listeners.push(listener);

function tellListeners(): void {
  for (const listener of listeners) listener();
}

function offer(key: string, value: string | undefined): void {
  try {
    if (value === undefined) localStorage.removeItem(PREFIX + key);
    else localStorage.setItem(PREFIX + key, value);
    unkept.delete(key);
  } catch {
    unkept.set(key, value);
  }
}

/** Stores a value, or with none forgets the key. */
export function remember(key: string, value?: string): void {
  // On a first visit, this takes the note's room before any work can.
  noteRefusals(notedRefusals());
  const stillLost = lostKeys().filter((each) => each !== key);
  const refusedBefore = [...unkept].filter(([each]) => each !== key);
  // A deletion or a shorter text may make room for what was refused before, so it goes first.
  offer(key, value);
  for (const [each, text] of refusedBefore) offer(each, text);
  noteRefusals([...stillLost, ...unkept.keys()]);
  tellListeners();
}

/** Returns what follows `start` in each key that begins with it. */
export function keysUnder(start: string): string[] {
  const stored = tried(() => Object.keys(localStorage)) ?? [];
  return [...new Set([...stored, ...[...unkept.keys()].map((key) => PREFIX + key)])]
    .filter((key) => key.startsWith(PREFIX + start))
    .map((key) => key.slice(PREFIX.length + start.length))
    .filter((rest) => recall(start + rest) !== undefined)
    .sort();
}

/** Returns this tab's own value, or in a new tab the last that any tab had. */
export const recallInTab = (key: string) =>
  tried(() => sessionStorage.getItem(PREFIX + key)) ?? recall(key);

export function rememberInTab(key: string, value: string): void {
  tried(() => sessionStorage.setItem(PREFIX + key, value));
  remember(key, value);
}
