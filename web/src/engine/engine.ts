// The page's end of the worker: a call to a function of nairi.page, as a promise.

import { asset, documentIsRead, packedBytes } from "./assets.ts";
import type { Call } from "./calls.ts";
import type { Parts } from "./worker.ts";
import { language, say } from "../words.ts";

type Reply = { result?: unknown; error?: string; crash?: string };

const PARTS = ["worker", "wasm", "stdlib", "nairi"];
const PATIENCE_MS = 120_000;
/** The callers that wait for a reply. The worker answers in order, so each is for the first. */
const waiting: ((reply: Reply) => void)[] = [];
let announceReady: (worker: Worker) => void;
const ready = new Promise<Worker>((resolve) => (announceReady = resolve));

/** Loads Python and starts it in a worker. `onProgress` gets the share that has been read. */
export async function startEngine(onProgress: (share: number) => void): Promise<void> {
  await documentIsRead();
  const total = PARTS.reduce((sum, id) => sum + packedBytes(id), 0);
  let read = 0;
  const bytes = (id: string) => asset(id, (count) => onProgress((read += count) / total));
  const [code, wasm, stdlib, nairi] = await Promise.all([
    bytes("worker"),
    bytes("wasm"),
    bytes("stdlib"),
    bytes("nairi"),
  ]);
  // A page opened from a disk may start a module worker only from a data URL.
  const source = encodeURIComponent(new TextDecoder().decode(code));
  const worker = new Worker(`data:text/javascript;charset=utf-8,${source}`, { type: "module" });
  worker.onmessage = ({ data }: MessageEvent<string>) =>
    waiting.shift()?.(JSON.parse(data) as Reply);
  worker.postMessage({ wasm, stdlib, nairi } satisfies Parts, [wasm, stdlib, nairi]);
  const { crash } = await new Promise<Reply>((resolve, reject) => {
    worker.onerror = (event) => reject(new Error(event.message || "Worker"));
    setTimeout(() => reject(new Error(say("it took more than two minutes"))), PATIENCE_MS);
    send(worker, "engine.version", []).then(resolve, reject);
  });
  if (crash) throw new Error(crash);
  announceReady(worker);
}

function send(worker: Worker, name: string, values: unknown[]): Promise<Reply> {
  worker.postMessage(JSON.stringify([language(), name, values]));
  return new Promise((resolve) => waiting.push(resolve));
}

/** Calls a function of nairi.page, such as "runner.go", once Python has started. */
export async function call<Result>(...[name, ...values]: Call): Promise<Result> {
  const { result, error, crash } = await send(await ready, name, values);
  if (crash)
    throw new Error(
      `${say("The emulator has failed. Reload the page; your work is kept.")} (${crash})`,
    );
  if (error) throw new Error(error);
  return result as Result;
}

/** Wraps a job so that it never runs twice at once. Calls that come meanwhile make one more run. */
export function latest(job: () => Promise<void>): () => Promise<void> {
  let isRunning = false;
  let isWanted = false;
  return async () => {
    isWanted = true;
    if (isRunning) return;
    try {
      isRunning = true;
      while (isWanted) {
        isWanted = false;
        await job();
      }
    } finally {
      isRunning = false;
    }
  };
}
