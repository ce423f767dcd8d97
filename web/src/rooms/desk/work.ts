// The desk's pieces of work in the browser: how one is begun, and which one a variant opens.

import { call } from "../../engine/engine.ts";
import { type Piece, shelves } from "../../storage/shelf.ts";
import { say } from "../../words.ts";

export const PUBLISHED = "published";
const VARIANT_KEY = "variant-";

/** Stores a record beside any other work at the desk, and goes to it. */
export function takeToTheDesk(name: string, record: string): void {
  shelves.desk.current = shelves.desk.adopt({ name, place: record });
  location.hash = "#desk";
}

/** Returns a name for the menu of work, such as "Variant 7" or "Variant 7, Ann Lee". */
export const nameOfWork = (variant: number, student = "") =>
  [`${say("Variant")} ${variant}`, student].filter(Boolean).join(", ");

/** Returns new work for a variant's key, or else Lopato's session, with its key. */
export async function blankWork(key: string): Promise<[string, Piece<"place">]> {
  const variant = key.startsWith(VARIANT_KEY) ? Number(key.slice(VARIANT_KEY.length)) : null;
  const place = await call<string>("desk.blank_record", variant);
  if (variant === null) return [PUBLISHED, { name: say("Lopato's session"), place }];
  return [key, { name: nameOfWork(variant), place }];
}

/** Notes that this work is the one that was opened or changed last. */
export function noteUse(key: string): void {
  if (shelves.desk.nameOf(key) !== undefined) shelves.desk.setState(key, `${Date.now()}`);
}

/** Returns the key of the work on this variant that was used last; by one student, if named. */
export async function findWork(variant: number, student?: string): Promise<string | undefined> {
  const shelf = shelves.desk;
  const lastUse = (key: string) =>
    key === shelf.current ? Number.MAX_VALUE : Number(shelf.stateOf(key) ?? 0);
  const keys = shelf.keys().sort((one, other) => lastUse(other) - lastUse(one));
  const records = keys.map((key) => shelf.get(key).place);
  const index = await call<number | null>("desk.find_work", records, variant, student ?? null);
  return index === null ? undefined : keys[index];
}

/** Returns the key to open for a variant, whether or not there is work on it yet. */
export const keyOfVariant = async (variant: number) =>
  (await findWork(variant)) ?? `${VARIANT_KEY}${variant}`;
