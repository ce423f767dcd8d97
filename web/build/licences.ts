// The licences of whatever the bundler took in.

import { readdirSync, readFileSync } from "node:fs";

function dependenciesOf(name: string): string[] {
  const manifest = readFileSync(`node_modules/${name}/package.json`, "utf8");
  return Object.keys((JSON.parse(manifest) as { dependencies?: object }).dependencies ?? {});
}

export function licences(bundledFiles: string[]): string {
  const names = bundledFiles.flatMap(
    (path) => /node_modules\/((@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? [],
  );
  const packages = new Set([...names, "computer-modern"].filter((name) => name !== "pyodide"));
  // A package may have inlined what it depends on, unseen by the bundler.
  for (const name of packages) for (const each of dependenciesOf(name)) packages.add(each);
  const byText = Map.groupBy([...packages].sort(), (name) => {
    const file = readdirSync(`node_modules/${name}`).find((each) =>
      /^(licen[cs]e|ofl)/i.test(each),
    );
    if (!file) throw new Error(`${name} brings no licence`);
    return readFileSync(`node_modules/${name}/${file}`, "utf8").trim();
  });
  return [
    `==== nairi\n\n${readFileSync("../LICENSE", "utf8").trim()}`,
    `==== STIX Two Math\n\n${readFileSync("../nairi/views/render/math-font-licence.txt", "utf8").trim()}`,
    ...[...byText].map(([text, sharers]) => `==== ${sharers.join(", ")}\n\n${text}`),
    readFileSync("runtime-licences.txt", "utf8"),
  ].join("\n\n\n");
}
