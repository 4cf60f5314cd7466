import type { IComponent } from "../Runtime";
import { ElementKind, MakeElement, NoProps } from "../Runtime/Seams/Elements";

const TextKind = /*#__PURE__*/ ElementKind("span", "Text");

/** A `span` of text. It is never read as markup. */
export function Text(text: string | number): IComponent {
  return MakeElement(TextKind, NoProps, [text]);
}
