// The program that is open on the workbench: its texts, and what is remembered about it.

import { call } from "../../engine/engine.ts";
import { Picker } from "../../storage/picker.ts";
import { originalName, type Part, shelves, type Work } from "../../storage/shelf.ts";
import { say } from "../../words.ts";

/** The texts that go with a listing. */
export const COMPANIONS = ["data", "transcript", "notes"] as const;
export type Companion = (typeof COMPANIONS)[number];

interface State {
  breakpoints?: number[];
  /** The bundled program that this one began as, and the texts that are still that program's. */
  example?: { name: string; lent: Companion[] };
  /** For each text that came in a file, the name by which that file is paired with others. */
  files?: Partial<Record<Part, string>>;
}

interface Listeners {
  onOpen: () => void;
  /** Called when a text has changed other than by typing in its own box. */
  onFill: (part: Companion) => void;
}

const FIRST_PROGRAM = "squares";
const shelf = shelves.programs;

export const blank = (name: string, listing = ""): Work => ({
  name,
  listing,
  data: "",
  transcript: "",
  notes: "",
});

export function stateOf(key: string): State {
  try {
    return { ...(JSON.parse(shelf.stateOf(key) ?? "{}") as State) };
  } catch {
    return {};
  }
}

/** Returns the numbered lines, without their numbers, comments and spaces. */
const statementsOf = (listing: string) =>
  listing
    .split("\n")
    .filter((row) => /^\s*\d/.test(row))
    .map((row) => row.replace(/^\s*\d+|#.*|\s/g, ""));

/** Whether `listing` still has more than half of the statements of `original`. */
function isVersionOf(original: string, listing: string): boolean {
  const [statements, present] = [statementsOf(original), new Set(statementsOf(listing))];
  return statements.filter((each) => present.has(each)).length > statements.length / 2;
}

export class OpenProgram {
  readonly picker: Picker<Part>;
  private state: State = {};
  private readonly listeners: Listeners;
  private readonly examples = new Map<string, Promise<Work>>();

  /** Sets up the menu. `bundled` has the name and the title of each bundled program. */
  constructor(bundled: string[][], listeners: Listeners) {
    const isBundled = (key: string) => bundled.some(([name]) => name === key);
    this.listeners = listeners;
    this.picker = new Picker(shelf, {
      label: say("Program"),
      bundled,
      fresh: async (wanted) => {
        const name = isBundled(wanted) ? wanted : FIRST_PROGRAM;
        return [name, { ...(await this.example(name)) }];
      },
      show: () => {
        const { key } = this.picker;
        this.state = stateOf(key);
        if (isBundled(key)) this.state.example = { name: key, lent: [...COMPANIONS] };
        else if (!this.state.example) void this.recogniseACopy(bundled.map(([name]) => name!));
        listeners.onOpen();
      },
    });
  }

  get work(): Work {
    return this.picker.piece;
  }

  get breakpoints(): number[] {
    return this.state.breakpoints ?? [];
  }

  set breakpoints(rows: number[]) {
    this.state.breakpoints = rows;
    this.keepState();
  }

  /** Stores a text that the user has changed. */
  edit(part: Part, text: string): void {
    const { example } = this.state;
    this.picker.edit(part, text);
    if (example) example.lent = example.lent.filter((each) => each !== part);
    this.keepState();
    if (part === "listing") void this.followTheExample();
  }

  /** Stores a file's text. If the user's own text is in its place, it goes into a copy. */
  takeFromFile(part: Part, text: string, pairingName: string): void {
    const { work, state } = this;
    const isLent = state.example?.lent.some((each) => each === part);
    if (work[part].trim() && work[part] !== text && !isLent) {
      this.picker.open({ ...work, name: shelf.nameForACopy(work.name) });
      this.state = state;
    }
    state.files = { ...state.files, [part]: pairingName };
    this.edit(part, text);
    if (part === "listing") this.listeners.onOpen();
    else this.listeners.onFill(part);
  }

  private keepState(): void {
    // A new program has no key until its first edit.
    if (this.picker.key) shelf.setState(this.picker.key, JSON.stringify(this.state));
  }

  private example(name: string): Promise<Work> {
    if (!this.examples.has(name)) this.examples.set(name, call<Work>("workbench.bundled", name));
    return this.examples.get(name)!;
  }

  /**
   * Finds out whether the open program is a copy of a bundled one. A backup does not record that,
   * and nor does the storage of release 1.3. Only texts that are the example's to the letter count.
   */
  private async recogniseACopy(names: string[]): Promise<void> {
    const { work, state } = this;
    const { listing } = work;
    if (!COMPANIONS.some((part) => work[part] && !state.files?.[part])) return;
    const examples = await Promise.all(names.map((name) => this.example(name)));
    const example = examples.find((each) => isVersionOf(each.listing, listing));
    if (!example || work !== this.work) return;
    const lent = COMPANIONS.filter((part) => work[part] === example[part] && !state.files?.[part]);
    state.example = { name: example.name, lent };
    this.keepState();
    await this.followTheExample();
  }

  /**
   * Takes a bundled program's data, transcript and notes away once another program is typed over
   * it. They come back if the listing does, as after Undo.
   */
  private async followTheExample(): Promise<void> {
    const { work, state, picker } = this;
    if (!state.example) return;
    const example = await this.example(state.example.name);
    if (work !== this.work) return;
    const isTheExample = isVersionOf(example.listing, work.listing);
    for (const part of state.example.lent) {
      const text = isTheExample ? example[part] : "";
      if (work[part] === text) continue;
      picker.edit(part, text);
      this.listeners.onFill(part);
    }
    if (!isTheExample && originalName(work.name) === example.name)
      picker.renameOrNumber(say("program"));
  }
}
