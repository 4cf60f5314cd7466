import type { IComponent } from "../Runtime";
import {
  Component,
  ElementKind,
  Fail,
  GroupKind,
  MakeElement,
  NoProps,
  type IKind,
  type Place,
} from "../Runtime/Internal";

type Shown = Component<string>;

const group = /*#__PURE__*/ GroupKind("UnsafeHtml");
const content = [/*#__PURE__*/ MakeElement({ ...ElementKind("div", "UnsafeHtml"), holdsMarkup: true }, NoProps, [])];

function Fill(place: Place<Shown>): void {
  try {
    const div = place.first!.dom as Element;
    // Hydration finds it there already.
    if (div.innerHTML !== place.shown.props) div.innerHTML = place.shown.props;
  } catch (error) {
    // A page that requires Trusted Types refuses a string.
    Fail(place, error);
  }
}

const UnsafeHtmlKind: IKind = {
  name: "UnsafeHtml",
  Create(place: Place<Shown>, container, before) {
    group.Create(place, container, before);
    Fill(place);
  },
  Update(place: Place<Shown>, old: Shown) {
    if (old.props !== place.shown.props) Fill(place);
  },
};

/** A `div` that holds markup as it is. Never give it text that you do not trust. */
export function UnsafeHtml(html: string): IComponent {
  return new Component(UnsafeHtmlKind, html, content);
}
