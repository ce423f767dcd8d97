// Compiles the package, Lark and the standard library with the Python that will run them.

import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { resolve } from "node:path";
import { loadPyodide } from "pyodide";

interface PythonParts {
  stdlib: Buffer;
  files: Buffer;
  /** The HTML of the first screen, which the package draws. */
  firstScreen: string;
}

const PYTHON = process.platform === "win32" ? "../.venv/Scripts/python.exe" : "../.venv/bin/python";

export async function pythonParts(): Promise<PythonParts> {
  const folder = mkdtempSync(resolve(tmpdir(), "nairi-"));
  try {
    const code = "import lark; print(lark.__path__[0])";
    // Without -X utf8, Windows would give a folder's Cyrillic name in its code page.
    const lark = execFileSync(resolve(PYTHON), ["-X", "utf8", "-c", code], { encoding: "utf8" });
    const pyodide = await loadPyodide();
    pyodide.mountNodeFS("/project", resolve(".."));
    pyodide.mountNodeFS("/libraries/lark", lark.trim());
    pyodide.mountNodeFS("/out", folder);
    pyodide.runPython(readFileSync("build/pack.py", "utf8"));
    return {
      stdlib: readFileSync(`${folder}/stdlib.zip`),
      files: readFileSync(`${folder}/files.json`),
      firstScreen: readFileSync(`${folder}/first-screen.html`, "utf8"),
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
