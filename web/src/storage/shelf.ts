// Stores a person's work. Each piece has its own keys, so no piece and no tab replaces another.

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

/** The key of a task, such as "variant-7". The keys that a shelf makes up begin with a digit. */
const TASK_KEY = /^[a-z][\w-]*$/;

/** Returns the name without the number that a copy gets: "pump" for "pump (2)". */
export const originalName = (name: string) => name.replace(/ \(\d+\)$/, "");

/** One kind of work in the browser's storage, such as the programs. */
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

  /** Returns the keys of all pieces: the oldest first, and then those of tasks. */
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

  /** Lists what the browser refused to store for an earlier page. With no name, the piece is gone. */
  losses(): { name?: string; field: string }[] {
    const lost = lostKeys();
    return this.fields.flatMap((field) => {
      const start = this.slot(field, "");
      const slots = lost.filter((slot) => slot.startsWith(start));
      return slots.map((slot) => ({ name: this.nameOf(slot.slice(start.length)), field }));
    });
  }

  /**
   * Returns what a room remembers of a piece besides its texts, such as breakpoints. Backups omit
   * it.
   */
  stateOf(key: string): string | undefined {
    return recall(this.slot("state", key));
  }

  setState(key: string, state: string): void {
    if (state !== this.stateOf(key)) remember(this.slot("state", key), state);
  }

  discard(key: string): void {
    for (const field of [...this.fields, "state"]) remember(this.slot(field, key));
  }

  /** Renames a piece. Returns false, and changes nothing, if another piece has that name. */
  rename(key: string, name: string): boolean {
    if (this.keys().some((each) => each !== key && this.nameOf(each) === name)) return false;
    remember(this.slot("name", key), name);
    return true;
  }

  /**
   * Stores one changed field, and returns the piece's key. The key is a new one if the piece was
   * not on the shelf, or if another tab has changed it.
   */
  change(key: string, piece: Piece<Field>, field: Field, text: string): string {
    const isAsWeLeftIt = recall(this.slot(field, key)) === piece[field];
    piece[field] = text;
    if (isAsWeLeftIt) {
      remember(this.slot(field, key), text);
      return key;
    }
    // A bundled program has its name for its key, and keeps that name for itself.
    if (piece.name === key) piece.name = this.nameForACopy(piece.name);
    return this.add(piece, key);
  }

  /** Stores a piece from elsewhere, unless it is here already. Returns its key. */
  adopt(piece: Piece<Field>, itsKey = ""): string {
    return this.adoptAll([{ piece, key: itsKey }])[0]!;
  }

  /** Does as `adopt` for several pieces. Each gets a key of its own, however alike they are. */
  adoptAll(arrivals: { piece: Piece<Field>; key: string }[]): string[] {
    const unmatched = new Set(this.keys());
    const claim = (piece: Piece<Field>, fits: (name: string) => boolean) => {
      const key = [...unmatched].find(
        (each) => fits(this.nameOf(each)!) && this.holds(each, piece),
      );
      if (key) unmatched.delete(key);
      return key;
    };
    // Those that can keep their names go first, so that no copy takes one of those names.
    const keys = arrivals.map(({ piece, key }) =>
      this.names().includes(piece.name)
        ? claim(piece, (name) => name === piece.name)
        : this.add(piece, key),
    );
    return arrivals.map(({ piece, key }, place) => {
      const isItsCopy = (name: string) =>
        name !== originalName(name) && originalName(name) === originalName(piece.name);
      return keys[place] ?? claim(piece, isItsCopy) ?? this.add(piece, key);
    });
  }

  /** Stores a new piece, and returns its key. If its name is taken, it gets the name of a copy. */
  add(piece: Piece<Field>, wantedKey = ""): string {
    const names = this.names();
    if (names.includes(piece.name)) piece.name = this.nameForACopy(piece.name);
    const key = this.isFreeForATask(wantedKey) ? wantedKey : `${Date.now()}-${names.length}`;
    for (const field of this.fields) remember(this.slot(field, key), piece[field]);
    return key;
  }

  /** Returns the first of "pump (2)", "pump (3)" and so on that no piece has. */
  nameForACopy(name: string): string {
    const names = this.names();
    for (let number = 2; ; number++) {
      const numbered = `${originalName(name)} (${number})`;
      if (!names.includes(numbered)) return numbered;
    }
  }

  private names(): (string | undefined)[] {
    return this.keys().map((key) => this.nameOf(key));
  }

  /** Whether the piece under this key has the same texts, whatever its name. */
  private holds(key: string, piece: Piece<Field>): boolean {
    const stored = this.get(key);
    return this.fields.every((field) => field === "name" || stored[field] === piece[field]);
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
  classes: new Shelf("class.", ["rows", "variants"]),
};

export const hasWork = () => Object.values(shelves).some((shelf) => shelf.keys().length > 0);

type Setting = "language" | "paper-units" | "variants";
export const setting = (name: Setting) => recall(name);
export const setSetting = (name: Setting, value?: string) => remember(name, value);

/** Moves the work of release 1.1, which had one slot for each room, to the shelves. */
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

/** Converts a gear of release 1.1, which is one row: key, text, unit, key, text, unit… */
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
