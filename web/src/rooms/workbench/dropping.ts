// Files that come to the workbench. Each listing is paired with the files that have its name.

import { call } from "../../engine/engine.ts";
import { base64Of, stemOf } from "../../storage/files.ts";
import { type Part, shelves } from "../../storage/shelf.ts";
import { announce, messageOf } from "../../ui/dom.ts";
import { passOn } from "../../ui/room.ts";
import { say } from "../../words.ts";
import { blank, COMPANIONS, type OpenProgram, stateOf } from "./open-program.ts";
import { partRolls } from "./rolls.ts";

interface Arrival {
  file: File;
  /** The name by which it is paired. */
  name: string;
  part: Part;
  text: string;
}

const shelf = shelves.programs;

const folded = (name: string) => name.normalize().toLowerCase();

/** Returns "pump" for "Pump.nairi", "pump.notes.toml" and "pump.nairi.txt". */
const pairingName = (file: File) =>
  folded(stemOf(file)).replace(/\.(nairi|notes|notes\.toml)$/, "");

/** Decodes a file, and tells its kind. The letters of `listing` help to tell its encoding. */
const read = async (file: File, listing: string) =>
  call<{ part: Part | "gear"; text: string }>(
    "dropped.opened",
    file.name,
    await base64Of(file),
    listing,
  );

const titleOf = (part: Part) =>
  ({
    listing: say("Listing"),
    data: say("Data"),
    transcript: say("Transcript"),
    notes: say("Notes"),
  })[part];

/** One drop, or one choice of files. */
class Drop {
  /** What became of each file, for the notice. */
  readonly report: string[] = [];
  private readonly program: OpenProgram;

  constructor(program: OpenProgram) {
    this.program = program;
  }

  async place(arrivals: Arrival[]): Promise<void> {
    const listings = arrivals.filter(({ part }) => part === "listing");
    const companions = arrivals.filter(({ part }) => part !== "listing");
    const keys = [];
    for (const listing of listings) keys.push(await this.openListing(listing));
    const forTheOpenOne = listings.length > 1 ? [] : this.unclaimed(companions);
    for (const each of forTheOpenOne) await this.put(each);
    for (const each of companions.filter((each) => !forTheOpenOne.includes(each))) {
      const key = this.programNamed(each.name);
      if (key) await this.open(key);
      // It waits in a program of its own, until its listing comes.
      else this.program.picker.open(blank(stemOf(each.file).replace(/\.notes$/i, "")));
      await this.put(each);
    }
    for (const key of keys) await this.addEarlierFiles(key);
  }

  /** Returns the key of the open program if it has this name, or else of the latest that has. */
  private programNamed(name: string): string | undefined {
    const { key: open } = this.program.picker;
    const nameOf = (key: string) => (key === open ? this.program.work.name : shelf.nameOf(key)!);
    return [open, ...shelf.keys().reverse()].find(
      (key) => stateOf(key).files?.listing === name || folded(nameOf(key)) === name,
    );
  }

  /**
   * Returns the files whose name matches no other program, and that are the only ones of their
   * kind.
   */
  private unclaimed(companions: Arrival[]): Arrival[] {
    const { key } = this.program.picker;
    const free = companions.filter(({ name }) => (this.programNamed(name) ?? key) === key);
    return free.filter((one) => !free.some((other) => other !== one && other.part === one.part));
  }

  private async open(key: string): Promise<void> {
    if (key !== this.program.picker.key) await this.program.picker.choose(key);
  }

  /** Makes a new program of a listing, unless its other files wait for it. Returns its key. */
  private async openListing({ file, name, text }: Arrival): Promise<string> {
    const key = this.programNamed(name);
    if (key && shelf.nameOf(key) && !shelf.get(key).listing.trim()) await this.open(key);
    else this.program.picker.open(blank(stemOf(file)));
    this.program.takeFromFile("listing", text, name);
    this.report.push(...(await partRolls(this.program)));
    return this.program.picker.key;
  }

  private async put({ file, name, part }: Arrival): Promise<void> {
    const { text } = await read(file, this.program.work.listing);
    this.program.takeFromFile(part, text, name);
    this.tell(file.name, part);
  }

  /** Gives a new listing what it lacks, from files of its name that came before it. */
  private async addEarlierFiles(key: string): Promise<void> {
    const name = stateOf(key).files?.listing;
    const latestFirst = shelf.keys().reverse();
    for (const part of COMPANIONS.filter((part) => !shelf.get(key)[part])) {
      const holder = latestFirst.find((each) => stateOf(each).files?.[part] === name);
      if (!name || !holder) continue;
      await this.open(key);
      this.program.takeFromFile(part, shelf.get(holder)[part], name);
      this.tell(`${name} (${say("an earlier file")})`, part);
    }
  }

  private tell(source: string, part: Part): void {
    this.report.push(`${source} → ${this.program.work.name}: ${titleOf(part)}`);
  }
}

/** Places each file, and sends gears to their own room. A faulty file does not stop the others. */
export async function takeFiles(files: File[], program: OpenProgram): Promise<void> {
  const drop = new Drop(program);
  const arrivals: Arrival[] = [];
  const gears: File[] = [];
  for (const file of files) {
    try {
      const { part, text } = await read(file, program.work.listing);
      if (part === "gear") gears.push(file);
      else arrivals.push({ file, name: pairingName(file), part, text });
    } catch (error) {
      drop.report.push(messageOf(error));
    }
  }
  await drop.place(arrivals);
  if (drop.report.length) announce(drop.report.join("\n"));
  if (gears.length) passOn(gears, "gear");
}
