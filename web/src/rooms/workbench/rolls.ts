// A roll is a listing and its run in one text. The workbench parts it into listing, transcript and data.

import { call } from "../../engine/engine.ts";
import { shelves, type Work } from "../../storage/shelf.ts";
import { messageOf } from "../../ui/dom.ts";
import { say } from "../../words.ts";
import { blank, type OpenProgram, stateOf } from "./open-program.ts";

type PartedRoll = Pick<Work, "listing" | "transcript" | "data">;

/** Checks for a digit below «исполним» in pasted text. A paste cannot wait for Python's answer. */
export const looksLikeARoll = (text: string) => /^ *исполним[^]*?^[^#\n]*\d/imu.test(text);

/**
 * Parts the open listing if it is a roll. Each further roll in it becomes a program of its own.
 * Returns what to tell the user. A roll with an unclear row stays whole, to be mended in the editor.
 */
export async function partRolls(program: OpenProgram): Promise<string[]> {
  const { picker, work } = program;
  const { listing, name } = work;
  let rolls: PartedRoll[];
  try {
    rolls = await call<PartedRoll[]>("rolls.parted", listing, name);
  } catch (error) {
    return [say("The roll is not parted yet. Mend it in the editor:"), messageOf(error)];
  }
  const [first, ...others] = rolls;
  if (!first || work !== program.work || listing !== work.listing) return [];

  const pairingName = stateOf(picker.key).files?.listing ?? name;
  for (const part of ["transcript", "data"] as const)
    program.takeFromFile(part, first[part], pairingName);
  program.edit("listing", first.listing);
  const [key, names] = [picker.key, [program.work.name]];
  for (const roll of others) {
    const piece = { ...blank(name), ...roll };
    shelves.programs.add(piece);
    names.push(piece.name);
  }
  await picker.choose(key);
  return [`${say("The roll is parted into listing, transcript and data:")} ${names.join(", ")}`];
}
