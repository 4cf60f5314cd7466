// Finds the features of the platform that the library uses, by their paths in MDN's browser-compat-data.
import path from "node:path";
import data, { type Identifier } from "@mdn/browser-compat-data";
import ts from "typescript";
import { FindSubpaths, Root } from "../../Scripts/Library";

export const Entry = (feature: string): Identifier | undefined =>
  feature.split(".").reduce((entry: any, key) => (entry && Object.hasOwn(entry, key) ? entry[key] : undefined), data);

const IsKnown = (feature: string): boolean => !!Entry(feature)?.__compat;

/** The globals, and the members of built-in objects, that the type checker finds in the source. */
export function ScriptFeatures(): Set<string> {
  const { config } = ts.readConfigFile(path.join(Root, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, Root);
  const entries = FindSubpaths().map((folder) => path.join(Root, folder, "index.ts"));
  const program = ts.createProgram(entries, options);
  const checker = program.getTypeChecker();
  const found = new Set<string>();

  /** The data files a mixin's member under each interface that has it, so the receiver's whole ancestry is tried. */
  function Ancestry(type: ts.Type): string[] {
    if (type.isUnionOrIntersection()) return type.types.flatMap(Ancestry);
    const bases = type.isClassOrInterface() ? checker.getBaseTypes(type) : [];
    return [type.getSymbol()?.name ?? "", ...bases.flatMap(Ancestry)];
  }

  function Note(name: ts.Node, receiver?: ts.Node, symbol = checker.getSymbolAtLocation(name)): void {
    const declaration = symbol?.valueDeclaration;
    if (!declaration || !program.isSourceFileDefaultLibrary(declaration.getSourceFile())) return;
    const member = symbol.name;
    const declarer = ts.isInterfaceDeclaration(declaration.parent) ? declaration.parent.name.text : "";
    const type = receiver && checker.getTypeAtLocation(receiver);
    // Each member of a union counts: a document and a shadow root may have had a feature from different versions.
    for (const part of type?.isUnion() ? type.types : [type]) {
      const owners = part ? [declarer, receiver!.getText(), ...Ancestry(part)] : [];
      const candidates = [...owners.map((owner) => `${owner.replace(/^Readonly|Constructor$/, "")}.`), "Window.", ""];
      const paths = candidates.flatMap((owner) => [
        `api.${owner}${member}`,
        `api.${owner}${member}_static`,
        `javascript.builtins.${owner}${member}`,
      ]);
      const feature = paths.find(IsKnown);
      if (feature) found.add(feature);
    }
  }

  function Visit(node: ts.Node): void {
    if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return;
    if (ts.isPropertyAccessExpression(node)) {
      Note(node.name, node.expression);
      return Visit(node.expression);
    }
    if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)) {
      const key = node.propertyName ?? node.name;
      Note(key, node.parent, checker.getTypeAtLocation(node.parent).getProperty(key.getText()));
    } else if (ts.isIdentifier(node)) Note(node);
    node.forEachChild(Visit);
  }

  for (const file of program.getSourceFiles()) if (!file.isDeclarationFile) Visit(file);
  return found;
}

/** The paths of the entries under one, by their last key. */
function Index(feature: string, index = new Map<string, string>()): Map<string, string> {
  const keys = Object.keys(Entry(feature)!).filter((key) => key !== "__compat");
  for (const key of keys) if (!index.has(key) && IsKnown(`${feature}.${key}`)) index.set(key, `${feature}.${key}`);
  for (const key of keys) Index(`${feature}.${key}`, index);
  return index;
}

/** The properties, keywords, functions, selectors and media features in a style sheet. */
export function StyleFeatures(css: string): Set<string> {
  const types = Index("css.types");
  const All = (text: string, pattern: RegExp): string[] => Array.from(text.matchAll(pattern), ([, name]) => name!);
  const found = All(css, /@media[^{]*\(([a-z-]+)/g).map((name) => `css.at-rules.media.${name}`);
  for (const [, selector, block] of css.matchAll(/([^{}]*)\{([^{}]*)\}/g)) {
    found.push(...All(selector!, /:([a-z-]+)/g).map((name) => `css.selectors.${name}`));
    for (const [, property, value] of block!.matchAll(/([a-z-]+):([^;]*);/g)) {
      // The data tells of a prefixed form under the plain name.
      const prefix = block!.includes(`-webkit-${property}:`) ? "-webkit-" : "";
      const feature = `css.properties.${property}`;
      found.push(`${feature} ${prefix}`.trim());
      if (!prefix) found.push(...All(value!, /([a-z-]+)/g).map((keyword) => `${feature}.${keyword}`));
      found.push(...All(value!, /([a-z-]+)\(/g).map((name) => types.get(name) ?? ""));
    }
  }
  return new Set(found.filter((feature) => IsKnown(feature.split(" ")[0]!)));
}
