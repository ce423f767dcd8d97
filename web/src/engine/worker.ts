// Start Pyodide from the bytes that the page hands over, then pass each call to nairi.page.engine.

import { loadPyodide, type PyodideConfig } from "pyodide";
// @ts-expect-error Emscripten's module has no types.
import createModule from "pyodide/pyodide.asm.mjs";
import { info } from "pyodide/pyodide-lock.json";

export type Parts = Record<"wasm" | "stdlib" | "nairi", ArrayBuffer>;

const HOME = "/home/pyodide";

const reportCrash = (error: unknown) =>
  postMessage(JSON.stringify({ crash: String(error).trim().split("\n").at(-1) }));

async function start(parts: Parts): Promise<(request: string) => string> {
  // Pyodide fetches its own files. This gives it the bytes at hand, and no access to the network.
  globalThis.fetch = (address) => {
    const body = (address as URL).toString().endsWith(".wasm") ? parts.wasm : parts.stdlib;
    return Promise.resolve(new Response(body, { headers: { "Content-Type": "application/wasm" } }));
  };
  // Pyodide would wait for ever if the browser refused its WebAssembly.
  const instantiate = WebAssembly.instantiateStreaming.bind(WebAssembly);
  WebAssembly.instantiateStreaming = (...given) => {
    const instance = instantiate(...given);
    instance.catch(reportCrash);
    return instance;
  };
  const pyodide = await loadPyodide({
    indexURL: "file:///",
    packageBaseUrl: "file:///",
    lockFileContents: JSON.stringify({ info, packages: {} }),
    createPyodideModule: createModule as PyodideConfig["createPyodideModule"],
  });
  const files = JSON.parse(new TextDecoder().decode(parts.nairi)) as Record<string, string>;
  const disk = pyodide.FS as {
    mkdirTree(path: string): void;
    writeFile(path: string, data: Uint8Array): void;
  };
  for (const [name, base64] of Object.entries(files)) {
    const text = atob(base64);
    const bytes = new Uint8Array(text.length);
    for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
    disk.mkdirTree(`${HOME}/${name}`.replace(/\/[^/]*$/, ""));
    disk.writeFile(`${HOME}/${name}`, bytes);
  }
  return pyodide.pyimport("nairi.page.engine.call") as (request: string) => string;
}

let started: ReturnType<typeof start>;

onmessage = async ({ data }: MessageEvent<Parts | string>) => {
  try {
    if (typeof data === "string") postMessage((await started)(data));
    else started = start(data);
  } catch (error) {
    reportCrash(error);
  }
};
