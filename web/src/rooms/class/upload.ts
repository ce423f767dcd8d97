// Sends handed-in files to the package, which finds the records in them.

import { call } from "../../engine/engine.ts";
import { base64Of } from "../../storage/files.ts";
import { pathOf, UnreadableFile } from "../../storage/folders.ts";

const BLOCK_BYTES = 2_000_000;

/**
 * Sends the files, and tells `onProgress` the share read. "classroom.end_upload" gives the result.
 */
export async function upload(files: File[], onProgress: (share: number) => void): Promise<void> {
  const wanted = await call<number[]>("classroom.begin_upload", files.map(pathOf));
  for (const [done, place] of wanted.entries()) {
    const file = files[place]!;
    const isRead = !(file instanceof UnreadableFile) && (await sendBlocks(file));
    await call("classroom.read_received", pathOf(file), isRead ? file.size : null);
    onProgress((done + 1) / wanted.length);
  }
}

/** Sends as much of the file as the package wants. Returns false if the browser cannot read it. */
async function sendBlocks(file: File): Promise<boolean> {
  for (let start = 0; start < file.size; start += BLOCK_BYTES) {
    const block = new File([file.slice(start, start + BLOCK_BYTES)], file.name);
    const base64 = await base64Of(block).catch(() => undefined);
    if (base64 === undefined) return false;
    if (!(await call<boolean>("classroom.receive_block", base64, file.size))) break;
  }
  return true;
}
