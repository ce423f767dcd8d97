// Finds out why the page cannot start, and tells the person what to do about it.

import { isSingleFile, NotLoaded } from "./assets.ts";
import { announce, isFramed, messageOf } from "../ui/dom.ts";
import { OLDEST_IN_WORDS } from "./oldest.ts";
import { say } from "../words.ts";

/** An error whose message fully explains why this browser cannot run the page. */
class UnsupportedBrowser extends Error {}

// A tiny WebAssembly module with the features that Pyodide needs: references and exceptions.
const PROBE = new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 1, 111, 0, 13, 3, 1, 0, 0]);
const forbidden = new Set<string>();

const browsersWanted = () => `${say("Use one of these, or a later one:")} ${OLDEST_IN_WORDS}.`;
const policyBlamed = () =>
  `${say("This site's content security policy forbids what the page needs. Save nairi.html and open it from your disk, or ask the site's keeper to allow:")} ${[...forbidden].join("; ")}.`;

export function checkBrowser(): void {
  if (typeof WebAssembly !== "object")
    throw new UnsupportedBrowser(
      say(
        "WebAssembly is switched off, by a setting such as Lockdown Mode or by a school's rules. Have it allowed for this page, or use another browser.",
      ),
    );
  if (typeof DecompressionStream !== "function" || !WebAssembly.validate(PROBE))
    throw new UnsupportedBrowser(`${say("This browser is too old.")} ${browsersWanted()}`);
  // A policy that forbids it is reported here, and not from the worker.
  new WebAssembly.Module(PROBE);
}

/** Notes what the host's security policy blocks. What is blocked for an extension is ignored. */
export function watchPolicy(): void {
  addEventListener("securitypolicyviolation", ({ blockedURI, effectiveDirective, disposition }) => {
    const directive = effectiveDirective.replace(/-(elem|attr)$/, "");
    const source = sourceNeeded(blockedURI, directive);
    if (!source || disposition === "report") return;
    forbidden.add(`${directive} ${source}`);
    if (directive === "style-src" || directive === "font-src") announce(policyBlamed());
  });
}

/** Returns what a policy must allow so as not to block this, if the page itself asked for it. */
function sourceNeeded(blocked: string, directive: string): string | undefined {
  if (blocked.startsWith("data")) return "data:";
  if (blocked.endsWith("eval")) return "'unsafe-eval'";
  if (blocked === "inline") return directive === "style-src" ? "'unsafe-inline'" : undefined;
  return blocked.startsWith(location.origin) ? "'self'" : undefined;
}

export async function explain(error: unknown): Promise<string> {
  if (error instanceof UnsupportedBrowser) return error.message;
  // The policy's report comes after the failure that it causes.
  await new Promise((resolve) => setTimeout(resolve, 300));
  if ([...forbidden].some((each) => /^(script|worker|connect)/.test(each))) return policyBlamed();
  return `${likelyCause(error)} (${messageOf(error)})`;
}

function likelyCause(error: unknown): string {
  if (!(error instanceof NotLoaded))
    return /memory/i.test(messageOf(error))
      ? say("The browser is short of memory. Close other tabs, and reload the page.")
      : `${say("Reload the page; if that fails, the browser cannot run it.")} ${browsersWanted()}`;
  if (isSingleFile()) return say("This file is damaged. Get nairi.html again.");
  if (location.protocol === "file:")
    return say("This folder needs a web server: open nairi.html instead.");
  if (origin === "null" && isFramed())
    return say(
      "The frame around this page keeps it from its own files. Open it in a tab of its own, or have allow-same-origin added to the frame's sandbox.",
    );
  return say(
    "A part of the page did not arrive whole. Check the connection and reload; if that fails, the site lacks a file or has a damaged one.",
  );
}
