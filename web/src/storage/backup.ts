// One file with all of a person's work. Restoring it adds to the shelves, and replaces nothing.

import { save } from "./files.ts";
import { type Piece, type Shelf, shelves } from "./shelf.ts";
import { say } from "../words.ts";

const FORMAT = "nairi work";
const VERSION = 1;
/** The shelves of every backup. A file that lacks one is damaged; if it lacks a later one, only older. */
const FIRST_SHELVES = ["programs", "gears", "desk", "lesson"];
const MOST_BYTES = 50_000_000;

type Entry = Record<string, unknown>;
const everyShelf = Object.entries(shelves) as [string, Shelf<string>][];

export const isNamedAsBackup = (file: File) => /\.json(\.txt)?$/i.test(file.name);

/** Checks whether a file is a backup by its first line, which even a truncated one has. */
export const beginsAsBackup = async (file: File) =>
  (await file.slice(0, 200).text()).includes(`"${FORMAT}"`);

export function saveAllWork(): void {
  const kept = everyShelf.map(([kind, shelf]) => [
    kind,
    shelf.keys().map((key) => ({ ...shelf.get(key), key, open: key === shelf.current })),
  ]);
  const all = { format: FORMAT, version: VERSION, ...Object.fromEntries(kept) } as Entry;
  save("nairi-work.json", `${JSON.stringify(all, null, 1)}\n`);
}

const listOf = (all: Entry, kind: string): unknown =>
  FIRST_SHELVES.includes(kind) ? all[kind] : (all[kind] ?? []);

function isSound(list: unknown, { fields }: Shelf<string>): boolean {
  const hasAllFields = (entry?: Entry) => fields.every((each) => typeof entry?.[each] === "string");
  return Array.isArray(list) && list.every(hasAllFields);
}

/** Adds the file's pieces to the shelves, and returns their number. A faulty file adds none. */
export async function restoreWork(file: File): Promise<number> {
  const refusal = (why: string) => new Error(`${file.name}: ${why}`);
  const damaged = refusal(say("it is no saved work of this page, or it is damaged"));
  if (file.size > MOST_BYTES) throw refusal(say("it is larger than 50 MB"));
  const all = parsed(await file.text());
  if (all?.format !== FORMAT) throw damaged;
  if (Number(all.version) > VERSION)
    throw refusal(say("it was saved by a later release of this page"));
  if (!everyShelf.every(([kind, shelf]) => isSound(listOf(all, kind), shelf))) throw damaged;
  let count = 0;
  for (const [kind, shelf] of everyShelf) {
    const entries = listOf(all, kind) as Entry[];
    const keys = shelf.adoptAll(
      entries.map((entry) => ({
        piece: entry as Piece<string>,
        key: typeof entry.key === "string" ? entry.key : "",
      })),
    );
    const open = keys.find((_, place) => entries[place]?.open);
    if (open) shelf.current = open;
    count += keys.length;
  }
  return count;
}

function parsed(text: string): Entry | undefined {
  try {
    return JSON.parse(text) as Entry;
  } catch {
    return undefined;
  }
}
