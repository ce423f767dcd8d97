// Collects the licences of everything that the bundler included.

import { readdirSync, readFileSync } from "node:fs";

/** The works that the repository itself holds, each with the file of its licence. */
const HELD_HERE = {
  nairi: "../LICENSE",
  "STIX Two Math": "../nairi/views/render/math-font-licence.txt",
  "PT Mono": "src/fonts/pt-mono-licence.txt",
  Cousine: "src/fonts/cousine-licence.txt",
};

const textOf = (path: string) => readFileSync(path, "utf8").trim();

function dependenciesOf(name: string): string[] {
  const manifest = readFileSync(`node_modules/${name}/package.json`, "utf8");
  return Object.keys((JSON.parse(manifest) as { dependencies?: object }).dependencies ?? {});
}

export function licences(bundledFiles: string[]): string {
  const names = bundledFiles.flatMap(
    (path) => /node_modules\/((@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? [],
  );
  const packages = new Set(names.filter((name) => name !== "pyodide"));
  // A package may have inlined what it depends on, unseen by the bundler.
  for (const name of packages) for (const each of dependenciesOf(name)) packages.add(each);
  const byText = Map.groupBy([...packages].sort(), (name) => {
    const file = readdirSync(`node_modules/${name}`).find((each) =>
      /^(licen[cs]e|ofl)/i.test(each),
    );
    if (!file) throw new Error(`${name} brings no licence`);
    return textOf(`node_modules/${name}/${file}`);
  });
  return [
    ...Object.entries(HELD_HERE).map(([name, path]) => `==== ${name}\n\n${textOf(path)}`),
    ...[...byText].map(([text, sharers]) => `==== ${sharers.join(", ")}\n\n${text}`),
    readFileSync("runtime-licences.txt", "utf8"),
  ].join("\n\n\n");
}
