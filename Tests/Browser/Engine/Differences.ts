// Runs in the page. It takes the browser's own parser for the truth.
import { Hydrate, Mount } from "lithium-ts/Runtime";
import { RenderToString } from "lithium-ts/Server";
import { RandomTree } from "./RandomTrees";

class Defined extends HTMLElement {
  #value: string | undefined;
  #checked: boolean | undefined;
  get value(): string {
    return this.#value ?? this.getAttribute("value") ?? "";
  }
  set value(value: string) {
    this.#value = value;
  }
  get checked(): boolean {
    return this.#checked ?? this.hasAttribute("checked");
  }
  set checked(checked: boolean) {
    this.#checked = checked;
  }
}
customElements.define("x-defined", Defined);
customElements.define("x-span", class Span extends HTMLSpanElement {}, { extends: "span" });

const live = ["value", "defaultValue", "checked", "selected", "selectedIndex", "open", "muted", "validationMessage"];

const ChildrenOf = (node: Node): Node[] => [...(node instanceof HTMLTemplateElement ? node.content : node).childNodes];
const ElementsIn = (node: Node): Element[] =>
  ChildrenOf(node).flatMap((child) => (child instanceof Element ? [child, ...ElementsIn(child)] : []));

/** A line for each element and each run of text. */
function Lines(parent: Node, path = ""): string[] {
  const lines: string[] = [];
  let text = "";
  for (const node of ChildrenOf(parent)) {
    if (!(node instanceof Element)) {
      text += node.nodeValue;
      continue;
    }
    const attributes = [...node.attributes].map(({ namespaceURI, name, value }) =>
      name === "style"
        ? `${(node as HTMLElement).style.cssText} `.split("; ").sort()
        : `${namespaceURI ?? ""} ${name}=${value}`,
    );
    const Type = Object.getPrototypeOf(node);
    const state = live.filter((name) => name in Type).map((name) => [name, (node as any)[name]]);
    const facts = [text, node.namespaceURI, Type.constructor.name, attributes.sort(), state];
    lines.push(`${path}/${node.localName} ${JSON.stringify(facts)}`, ...Lines(node, `${path}/${node.localName}`));
    text = "";
  }
  return [...lines, `${path} ends with ${JSON.stringify(text)}`];
}

function Compare(what: string, found: string[], wanted: string[]): string[] {
  const at = wanted.findIndex((line, i) => line !== found[i]);
  return at < 0 ? [] : [`${what} has\n${found[at]}\nin place of\n${wanted[at]}`];
}

const Tasks = (): Promise<unknown> => new Promise((done) => setTimeout(done));

/** What is wrong with the tree of a seed. */
export async function Differences(seed: number): Promise<string[]> {
  const [parsed, mounted] = [0, 1].map(() => document.body.appendChild(document.createElement("div"))) as [
    HTMLElement,
    HTMLElement,
  ];
  // One at a time, as their radio buttons have the same names.
  const client = Mount(RandomTree(seed), mounted);
  const found = Lines(mounted);
  client.Dispose();
  parsed.innerHTML = RenderToString(RandomTree(seed));
  const wanted = Lines(parsed);
  const problems = Compare("A mount", found, wanted);

  // The parser's own `toggle` events come first.
  if (parsed.querySelector("details[open]")) await Tasks().then(Tasks);
  const elements = ElementsIn(parsed);
  for (const type of ["input", "change", "toggle", "close", "click", "focus"])
    parsed.addEventListener(type, () => problems.push(`Hydrate fired ${type}`), true);
  const observer = new MutationObserver(() => {});
  observer.observe(parsed, { attributes: true, subtree: true });
  const { warn } = console;
  console.warn = (warning: string) => problems.push(warning);
  const root = Hydrate(RandomTree(seed), parsed);
  console.warn = warn;
  for (const { target, attributeName } of observer.takeRecords())
    problems.push(`Hydrate wrote ${attributeName} of ${(target.cloneNode() as Element).outerHTML}`);
  observer.disconnect();
  if (parsed.querySelector("details")) await Tasks();
  problems.push(...Compare("A hydration", Lines(parsed), wanted));
  if (ElementsIn(parsed).some((element, i) => element !== elements[i])) problems.push("Hydrate made an element again");

  root.Update(RandomTree(seed));
  problems.push(...Compare("A second render", Lines(parsed), wanted));
  for (const form of parsed.querySelectorAll("form")) form.reset();
  problems.push(...Compare("A reset", Lines(parsed), wanted));
  const result = problems.slice(0, 1).map((problem) => `Seed ${seed}: ${problem}`);
  root.Dispose();
  parsed.remove();
  mounted.remove();
  return result;
}
