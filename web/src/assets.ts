// The packed files that index.html names: beside it on a site, inside it in the single file.

import { found, messageOf } from "./dom.ts";

const named = (id: string) => found<HTMLDataElement>(`data#${id}`);

export const packedBytes = (id: string) => Number(named(id).dataset.bytes);

export const isSingleFile = () => named("wasm").value.startsWith("data:");

export class NotLoaded extends Error {}

export async function asset(id: string, onBytes?: (count: number) => void): Promise<ArrayBuffer> {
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
