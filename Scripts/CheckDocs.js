// Type-checks each `ts` block of the README and docs/ as a module of its own, and checks their links to other files.
const fs = require("node:fs");
const path = require("node:path");
const ts = require("typescript");
const { Root } = require("./Library");

const pages = ["README.md", ...fs.readdirSync(path.join(Root, "docs")).map((name) => `docs/${name}`)]
  .filter((name) => name.endsWith(".md"))
  .map((name) => ({ name, text: fs.readFileSync(path.join(Root, name), "utf8") }));

const LineAt = (text, index) => text.slice(0, index).split("\n").length;

function CheckCode() {
  const blocks = new Map();
  for (const { name, text } of pages) {
    for (const { 1: code, index } of text.matchAll(/^```ts\n(.*?)^```/gms)) {
      const line = LineAt(text, index);
      blocks.set(path.join(Root, `${name}.${line}.ts`), { name, line, code: `${code}\nexport {};` });
    }
  }
  const { config } = ts.readConfigFile(path.join(Root, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, Root);
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => blocks.get(file)?.code ?? ts.sys.readFile(file);
  const program = ts.createProgram([...blocks.keys()], options, host);

  console.log(`Checking ${blocks.size} code blocks in ${pages.length} pages.`);
  return [...blocks].flatMap(([file, { name, line, code }]) => {
    const source = program.getSourceFile(file);
    return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map(
      ({ start, messageText }) =>
        `${name}:${line + LineAt(code, start)}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`,
    );
  });
}

/** A block with a path after `ts` shows that file, which is type-checked where it is. */
function CheckCopies() {
  return pages.flatMap(({ name, text }) =>
    [...text.matchAll(/^```ts (\S+)\n(.*?)^```/gms)]
      .filter(([, file, code]) => code !== fs.readFileSync(path.join(Root, file), "utf8"))
      .map(({ 1: file, index }) => `${name}:${LineAt(text, index)}: the block differs from ${file}. Copy that again.`),
  );
}

const AnchorsOf = (file) =>
  [...fs.readFileSync(file, "utf8").matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

function CheckLinks() {
  return pages.flatMap(({ name, text }) =>
    [...text.replace(/^```.*?^```/gms, "").matchAll(/\]\((?!\w+:)([^)#\s]*)(?:#([^)]+))?\)/g)].flatMap(
      ([link, target, anchor]) => {
        const file = path.join(Root, target ? path.dirname(name) : name, target);
        const isFound = fs.existsSync(file) && (!anchor || AnchorsOf(file).includes(anchor));
        return isFound ? [] : [`${name}: the link ${link.slice(1)} leads nowhere.`];
      },
    ),
  );
}

const problems = [...CheckCode(), ...CheckCopies(), ...CheckLinks()];
if (problems.length > 0) {
  console.error(problems.join("\n"));
  process.exitCode = 1;
}
