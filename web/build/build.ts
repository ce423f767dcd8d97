// Make dist/site/ and dist/nairi.html. They differ only in whether an asset is a file or a data URL.

import { createHash } from "node:crypto";
import { globSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { extname } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { OLDEST, OLDEST_IN_WORDS } from "../src/engine/oldest.ts";
import { tooNewInScript, tooNewInStyles } from "./browsers.ts";
import { licences } from "./licences.ts";
import { pythonParts } from "./python.ts";

const MOST_BYTES = 13_000_000;
const TYPES: Record<string, string> = { ".js": "text/javascript", ".css": "text/css" };
const TARGETS = Object.entries(OLDEST).map(([name, version]) => `${name}${version}`);
const bundled: string[] = [];

async function bundle(
  entry: string,
  format: "iife" | "esm",
  ...alsoFor: string[]
): Promise<Uint8Array> {
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    format,
    target: [...TARGETS, ...alsoFor],
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
    charset: "utf8",
    external: ["node:*", "ws"],
    loader: { ".woff2": "dataurl" },
    logLevel: "error",
  });
  for (const { inputs } of Object.values(metafile.outputs)) bundled.push(...Object.keys(inputs));
  return outputFiles[0]!.contents;
}

const python = await pythonParts();
// ".bin" rather than ".gz", which some hosts would unpack on the way.
const assets: Record<string, Uint8Array> = {
  // A browser that is too old must still read the scripts, to be told so.
  "first.js": await bundle("src/first.ts", "iife", "es2018"),
  "page.js": await bundle("src/start.ts", "iife", "es2018"),
  "page.css": await bundle("src/page.css", "esm"),
  "worker.bin": gzipSync(await bundle("src/engine/worker.ts", "esm")),
  "wasm.bin": gzipSync(readFileSync("node_modules/pyodide/pyodide.asm.wasm"), { level: 9 }),
  "stdlib.bin": gzipSync(python.stdlib),
  "nairi.bin": gzipSync(python.files),
  "licences.bin": gzipSync(licences(bundled)),
};

const styles = new TextDecoder().decode(assets["page.css"]);
const tooNew = [...tooNewInScript(globSync("src/**/*.ts")), ...tooNewInStyles(styles)];
if (tooNew.length) throw new Error(`too new for ${OLDEST_IN_WORDS}:\n${tooNew.join("\n")}`);

const template = readFileSync("index.html", "utf8")
  .replaceAll("{oldest}", OLDEST_IN_WORDS)
  .replace("{first screen}", () => python.firstScreen);

function page(address: (name: string, bytes: Uint8Array) => string): string {
  return template.replace(/"\{(\w+\.\w+)\}"/g, (_, name: string) => {
    const bytes = assets[name]!;
    return `"${address(name, bytes)}" data-bytes="${bytes.length}"`;
  });
}

const single = page((name, bytes) => {
  const type = TYPES[extname(name)] ?? "application/octet-stream";
  return `data:${type};charset=utf-8;base64,${Buffer.from(bytes).toString("base64")}`;
});
const size = Buffer.byteLength(single);
if (size > MOST_BYTES) throw new Error(`nairi.html would be ${size} bytes, over ${MOST_BYTES}`);

rmSync("../dist/site", { recursive: true, force: true });
mkdirSync("../dist/site", { recursive: true });
const index = page((name, bytes) => {
  // Named by its content, so that no cache can mix two releases.
  const hash = createHash("sha256").update(bytes).digest("hex").slice(0, 8);
  const file = name.replace(".", `-${hash}.`);
  writeFileSync(`../dist/site/${file}`, bytes);
  return file;
});
writeFileSync("../dist/site/index.html", index);
writeFileSync("../dist/nairi.html", single);
console.log(`dist/site/ and dist/nairi.html (${(size / 1e6).toFixed(1)} MB)`);
