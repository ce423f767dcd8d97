// Loads the packed files that index.html names: beside it on a site, or inside it in the single
// file.

import { found, messageOf } from "../ui/dom.ts";

/** Waits until index.html is parsed, because it names the packed files after the script. */
export const documentIsRead = () =>
  new Promise<unknown>((resolve) => {
    if (document.readyState === "loading") addEventListener("DOMContentLoaded", resolve);
    else resolve(null);
  });

const named = (id: string) => found<HTMLDataElement>(`data#${id}`);

/** Returns a packed file's size, or 0 if the page was cut short before it. `asset` reports that. */
export const packedBytes = (id: string) => Number(document.getElementById(id)?.dataset.bytes ?? 0);

export const isSingleFile = () => found<HTMLScriptElement>("script[src]").src.startsWith("data:");

export class NotLoaded extends Error {}

export async function asset(id: string, onBytes?: (count: number) => void): Promise<ArrayBuffer> {
  await documentIsRead();
  const counter = new TransformStream<Uint8Array<ArrayBuffer>, BufferSource>({
    transform(chunk, onward) {
      onBytes?.(chunk.length);
      onward.enqueue(chunk);
    },
  });
  try {
    const { ok, body, status } = await fetch(named(id).value);
    if (!ok || !body) throw new Error(`HTTP ${status}`);
    const unpacked = body.pipeThrough(counter).pipeThrough(new DecompressionStream("gzip"));
    return await new Response(unpacked).arrayBuffer();
  } catch (error) {
    throw new NotLoaded(`${id}: ${messageOf(error)}`);
  }
}
