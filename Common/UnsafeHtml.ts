import type { IComponent } from "../Runtime";
import { ElementKind, MakeElement, NoProps } from "../Runtime/Seams/Elements";
import { Component, Fail, GroupKind, type IKind, type Place } from "../Runtime/Seams/Kinds";

type Shown = Component<string>;

const group = /*#__PURE__*/ GroupKind("UnsafeHtml");
const content = [/*#__PURE__*/ MakeElement({ ...ElementKind("div", "UnsafeHtml"), holdsMarkup: true }, NoProps, [])];

/** Whether hydration has found the markup there already. One markup has many spellings, so both are parsed. */
function Holds(div: HTMLElement, html: string): boolean {
  if (!div.firstChild) return false;
  // Nothing loads or runs in a document that has no window.
  const found = div.ownerDocument.implementation.createHTMLDocument().importNode(div, true);
  const wanted = found.cloneNode() as HTMLElement;
  wanted.innerHTML = html;
  for (const element of [...found.querySelectorAll("*"), ...wanted.querySelectorAll("*")]) {
    // The user may have opened it.
    if (/^(details|dialog)$/.test(element.localName)) element.removeAttribute("open");
  }
  return found.innerHTML === wanted.innerHTML;
}

function Fill(place: Place<Shown>, isFirst?: boolean): void {
  try {
    const div = place.first!.dom as HTMLElement;
    if (!isFirst || (div.innerHTML !== place.shown.props && !Holds(div, place.shown.props)))
      div.innerHTML = place.shown.props;
  } catch (error) {
    // A page that requires Trusted Types refuses a string.
    Fail(place, error);
  }
}

const UnsafeHtmlKind: IKind = {
  name: "UnsafeHtml",
  Create(place: Place<Shown>, container, before) {
    group.Create(place, container, before);
    Fill(place, true);
  },
  Update(place: Place<Shown>, old: Shown) {
    if (old.props !== place.shown.props) Fill(place);
  },
};

/** A `div` that holds markup as it is. Never give it text that you do not trust. */
export function UnsafeHtml(html: string): IComponent {
  return new Component(UnsafeHtmlKind, html, content);
}
