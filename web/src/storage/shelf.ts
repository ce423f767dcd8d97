// All of a person's work. Each piece has its own keys, so no piece and no tab replaces another.

import {
  isAllKept,
  keysUnder,
  lostKeys,
  recall,
  recallInTab,
  remember,
  rememberInTab,
} from "./storage.ts";
import { say } from "../words.ts";

export { acceptLosses, isAllKept, watchStorage } from "./storage.ts";

/** One program, gear or place: its name, and a text for each field. */
export type Piece<Field extends string> = Record<Field | "name", string>;

/** Such as "variant-7". The keys that a shelf makes up begin with a digit. */
const TASK_KEY = /^[a-z][\w-]*$/;

export class Shelf<Field extends string> {
  readonly fields: (Field | "name")[];
  private readonly prefix: string;
  /** A task's work stays under the task's key. On other shelves, such a key names what is bundled. */
  private readonly isKeyedByTask: boolean;

  constructor(prefix: string, fields: Field[], { isKeyedByTask = false } = {}) {
    this.prefix = prefix;
    this.isKeyedByTask = isKeyedByTask;
    this.fields = ["name", ...fields];
  }

  /** The key of what is open in this tab. */
  get current(): string {
    return recallInTab(`${this.prefix}current`) ?? "";
  }

  set current(key: string) {
    rememberInTab(`${this.prefix}current`, key);
  }

  /** The oldest first, and then those of tasks. */
  keys(): string[] {
    return keysUnder(this.slot("name", ""));
  }

  nameOf(key: string): string | undefined {
    return recall(this.slot("name", key));
  }

  get(key: string): Piece<Field> {
    const texts = this.fields.map((field) => [field, recall(this.slot(field, key)) ?? ""]);
    return Object.fromEntries(texts) as Piece<Field>;
  }

  /** What the browser refused before this page was opened. A piece with no name is gone whole. */
  losses(): { name?: string; field: string }[] {
    const lost = lostKeys();
    return this.fields.flatMap((field) => {
      const start = this.slot(field, "");
      const slots = lost.filter((slot) => slot.startsWith(start));
      return slots.map((slot) => ({ name: this.nameOf(slot.slice(start.length)), field }));
    });
  }

  discard(key: string): void {
    for (const field of this.fields) remember(this.slot(field, key));
  }

  /** Gives the key. It is a new one if the piece was not here, or if another tab has changed it. */
  change(key: string, piece: Piece<Field>, field: Field, text: string): string {
    const isAsWeLeftIt = recall(this.slot(field, key)) === piece[field];
    piece[field] = text;
    if (!isAsWeLeftIt) return this.add(piece, key);
    remember(this.slot(field, key), text);
    return key;
  }

  /** Takes in a piece from elsewhere, unless it is here already. Gives the key. */
  adopt(piece: Piece<Field>, itsKey = ""): string {
    // By the start of its name, because "gear" may have been shelved here as "gear-2".
    const isSame = (ours: Piece<Field>) =>
      ours.name.startsWith(piece.name) &&
      this.fields.every((field) => field === "name" || ours[field] === piece[field]);
    return this.keys().find((key) => isSame(this.get(key))) ?? this.add(piece, itsKey);
  }

  /** Under a name of its own: a second "gear" becomes "gear-2". */
  private add(piece: Piece<Field>, wantedKey: string): string {
    const names = this.keys().map((key) => this.nameOf(key));
    const stem = piece.name.replace(/-\d{1,2}$/, "");
    for (let copy = 2; names.includes(piece.name); copy++) piece.name = `${stem}-${copy}`;
    const key = this.isFreeForATask(wantedKey) ? wantedKey : `${Date.now()}-${names.length}`;
    for (const field of this.fields) remember(this.slot(field, key), piece[field]);
    return key;
  }

  private isFreeForATask(key: string): boolean {
    return this.isKeyedByTask && TASK_KEY.test(key) && !this.keys().includes(key);
  }

  private slot(field: string, key: string): string {
    return `${this.prefix}${field}.${key}`;
  }
}

export type Part = "listing" | "notes" | "transcript" | "data";
export type Work = Piece<Part>;

export const shelves = {
  programs: new Shelf<Part>("", ["listing", "notes", "transcript", "data"]),
  gears: new Shelf("gear.", ["values"]),
  desk: new Shelf("desk.", ["place"], { isKeyedByTask: true }),
  lesson: new Shelf("lesson.", ["place"]),
};

export const hasWork = () => Object.values(shelves).some((shelf) => shelf.keys().length > 0);

type Setting = "language" | "paper-units" | "variants";
export const setting = (name: Setting) => recall(name);
export const setSetting = (name: Setting, value?: string) => remember(name, value);

/** Release 1.1 had one slot a room. Its places are shelved as they are: places.py reads them. */
export function shelveLooseWork(): void {
  function move<Field extends string>(
    slot: string,
    shelf: Shelf<Field>,
    asPiece: (text: string) => Piece<Field>,
  ): void {
    const text = recall(slot);
    if (!text) return;
    shelf.current = shelf.adopt(asPiece(text));
    // If the storage had no room for the new piece, the old slot is still the only copy.
    if (isAllKept()) remember(slot);
  }
  for (const slot of ["gear-typed", "gear"])
    move(slot, shelves.gears, (text) => ({ name: say("gear"), values: byKey(text) }));
  for (const room of ["desk", "lesson"] as const)
    move(room, shelves[room], (place) => ({ name: say(room), place }));
}

/** Release 1.1 kept a gear as one row: key, text, unit, key, text, unit… */
function byKey(row: string): string {
  try {
    const cells = JSON.parse(row) as string[];
    const fields: Record<string, string[]> = {};
    for (let at = 0; at < cells.length; at += 3) fields[cells[at]!] = cells.slice(at + 1, at + 3);
    return JSON.stringify(fields);
  } catch {
    return "{}";
  }
}
