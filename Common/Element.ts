import type { Child, IComponent } from "../Runtime";
import {
  Development,
  ElementKind,
  MakeElement,
  Modifiable,
  NoProps,
  type IElementKind,
  type Props,
} from "../Runtime/Seams/Elements";
import { ContentOf } from "./ElementContent";
import type { ElementProps, Tag } from "./ElementProps";

const kinds = /*#__PURE__*/ new Map<string, IElementKind>();

function NewKind(tag: string, name?: string): IElementKind {
  if (!/^(?!script$)[a-z][\w.\u00b7-\uffff-]*$/i.test(tag)) {
    throw new TypeError(`Refused the tag "${tag}".${Development ? " Give an element's name, other than script." : ""}`);
  }
  return ElementKind(tag, name);
}

function AddKind(tag: string): IElementKind {
  const kind = NewKind(tag);
  kinds.set(tag, kind);
  return kind;
}

const Make = (kind: IElementKind, props: Props, children: Child[]): IComponent =>
  MakeElement(kind, props, kind.tag === "template" || kind.tag === "noscript" ? [ContentOf(children)] : children);

/** Makes a container such as `Row`: an element with fixed props, which never matches one made by another function. */
export function DefineElement<TTag extends Tag>(
  name: string,
  tag: TTag,
  props?: ElementProps<TTag>,
): (...children: Child[]) => IComponent {
  Development?.Require(
    typeof tag === "string" && typeof (props ?? {}) === "object",
    () => 'DefineElement needs a name, a tag and an optional object of props, as in DefineElement("Card", "section").',
  );
  const kind = NewKind(tag, name);
  return (...children) => Make(kind, (props as Props | undefined) ?? NoProps, children);
}

/** Any HTML, SVG, MathML or custom element. Attributes go by their HTML names, and handlers as `onClick`. */
export function Element<TTag extends Tag>(tag: TTag, props: ElementProps<TTag>, ...children: Child[]): IComponent;
/** Any HTML, SVG, MathML or custom element. A string among its children is always text. */
export function Element(tag: Tag, ...children: Child[]): IComponent;
export function Element(tag: string, first?: unknown, ...children: Child[]): IComponent {
  const hasProps = typeof first === "object" && first && !(first instanceof Modifiable) && !(Symbol.iterator in first);
  if (!hasProps && (first !== undefined || children.length)) children.unshift(first as Child);
  return Make(kinds.get(tag) ?? AddKind(tag), hasProps ? (first as Props) : NoProps, children);
}
