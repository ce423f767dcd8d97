// Checks by MDN's data that our script and styles work in the oldest browsers. The bundler handles
// syntax.

import data from "@mdn/browser-compat-data" with { type: "json" };
import type { CompatStatement, Identifier } from "@mdn/browser-compat-data/types";
import * as css from "css-tree";
import ts from "typescript";
import { OLDEST, SUPPLIED } from "../src/engine/oldest.ts";

type Browser = keyof typeof OLDEST;

// These features only improve the look, so a browser may lack them.
const POLISH = new Set([
  ...["accent-color", "size-adjust", "font-synthesis", "print-color-adjust", "forced-color-adjust"],
  ...["container", "container-type", "resize", "cursor", "break-after", "break-before", "page"],
  ...["autocapitalize", "math", "user-select"],
  // roll.css shows all that the views reveal with :has.
  "has",
]);

function supportOf(path: string): CompatStatement["support"] | undefined {
  const root = data as unknown as Identifier | undefined;
  return path.split(".").reduce((node, key) => node?.[key], root)?.__compat?.support;
}

/** Returns the first of the paths that MDN knows, if one of our browsers lacks that feature. */
function lacking(...paths: string[]): string[] {
  const path = paths.find(supportOf);
  const support = path && supportOf(path);
  if (!support) return [];
  const hasIt = (browser: Browser) =>
    [support[browser] ?? []].flat().some(({ version_added, flags, prefix, alternative_name }) => {
      const isPlain = !(flags ?? prefix ?? alternative_name);
      const since = parseFloat(`${version_added}`.replace("≤", ""));
      return isPlain && since <= OLDEST[browser];
    });
  const browsers = (Object.keys(OLDEST) as Browser[]).filter((each) => !hasIt(each));
  return browsers.length ? [`${path} (${browsers.join(", ")})`] : [];
}

/** Returns the paths where MDN may list a name that TypeScript's own library declares. */
function pathsOf(name: string, { parent }: ts.Declaration): string[] {
  const holder = ts.isModuleBlock(parent) ? parent.parent : parent;
  const isMember = ts.isInterfaceDeclaration(holder) || ts.isModuleDeclaration(holder);
  const owner = isMember ? holder.name.text.replace(/^Readonly|Constructor$/g, "") : "";
  // A member of a mixin is listed under those who have it.
  const owners = [owner, "HTMLElement", "Element", "Window"];
  return [
    `javascript.builtins.${owner ? `${owner}.` : ""}${name}`,
    ...(ts.isTypeLiteralNode(holder) ? staticPaths(name, holder) : []),
    ...owners.map((each) => `api.${each ? `${each}.` : ""}${name}`),
  ];
}

const staticPaths = (name: string, { parent }: ts.TypeLiteralNode) =>
  ts.isVariableDeclaration(parent) ? [`api.${parent.name.getText()}.${name}_static`] : [];

/** Returns each name in these files that one of the oldest browsers lacks. */
export function tooNewInScript(files: string[]): string[] {
  const lib = ["lib.esnext.d.ts", "lib.dom.d.ts"];
  const program = ts.createProgram(files, { lib, types: [], allowImportingTsExtensions: true });
  const checker = program.getTypeChecker();
  const found: string[] = [];

  /** Finds a name's symbol. In `{ inert: true }`, that is the property of the expected type. */
  function symbolOf(name: ts.Identifier): ts.Symbol | undefined {
    const literal = name.parent.parent;
    return ts.isObjectLiteralExpression(literal) && literal.properties.some((p) => p.name === name)
      ? checker.getContextualType(literal)?.getNonNullableType().getProperty(name.text)
      : checker.getSymbolAtLocation(name);
  }

  function visit(node: ts.Node): void {
    if (ts.isTypeNode(node)) return;
    if (ts.isIdentifier(node) && !SUPPLIED.includes(node.text) && !POLISH.has(node.text)) {
      const paths = (symbolOf(node)?.declarations ?? [])
        .filter((each) => program.isSourceFileDefaultLibrary(each.getSourceFile()))
        .flatMap((each) => pathsOf(node.text, each));
      found.push(...lacking(...paths).map((what) => `${node.getSourceFile().fileName}: ${what}`));
    }
    node.forEachChild(visit);
  }

  for (const file of files) visit(program.getSourceFile(file)!);
  return [...new Set(found)];
}

/** Returns each feature of the styles that an oldest browser lacks, except under @supports. */
export function tooNewInStyles(styles: string): string[] {
  const found: string[] = [];
  css.walk(css.parse(styles), function (node) {
    const name = "property" in node ? node.property : "name" in node ? node.name : "";
    if (typeof name !== "string") return;
    if (name === "supports" || POLISH.has(name)) return this.skip;
    const property = `css.properties.${this.declaration?.property}`;
    if (node.type === "Atrule") found.push(...lacking(`css.at-rules.${name}`));
    if (node.type === "Feature") found.push(...lacking(`css.at-rules.media.${name}`));
    if (node.type.startsWith("Pseudo")) found.push(...lacking(`css.selectors.${name}`));
    if (node.type === "Declaration") found.push(...lacking(`css.properties.${name}`));
    if (node.type === "Identifier") found.push(...lacking(`${property}.${name}`));
    if (node.type === "Function")
      found.push(...lacking(`css.types.${name}`, `css.types.color.${name}`));
    if (node.type === "Dimension" && /^[dsl]v/.test(node.unit))
      found.push(...lacking("css.types.length.viewport_percentage_units_dynamic"));
    if (node.type === "Value" && node.children.size > 1)
      found.push(...lacking(`${property}.includes_color-and-style`));
  });
  return [...new Set(found)];
}
