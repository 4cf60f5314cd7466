import type { Style } from "../Runtime";
import type { IAttributesByTag, IGlobalAttributes, MathAttributes, SvgAttributes } from "./ElementAttributes";

/** An HTML, SVG or MathML tag other than `script`, or the name of a custom element. */
export type Tag =
  | Exclude<keyof HTMLElementTagNameMap | keyof SVGElementTagNameMap | keyof MathMLElementTagNameMap, "script">
  | `${string}-${string}`;

/** The DOM type of a tag. */
export type ElementOf<TTag extends Tag> = TTag extends keyof HTMLElementTagNameMap
  ? HTMLElementTagNameMap[TTag]
  : TTag extends keyof SVGElementTagNameMap
    ? SVGElementTagNameMap[TTag]
    : TTag extends keyof MathMLElementTagNameMap
      ? MathMLElement
      : HTMLElement;

// prettier-ignore
type EventName =
  | "Abort" | "AuxClick" | "BeforeInput" | "BeforeToggle" | "Blur" | "Cancel" | "CanPlay" | "CanPlayThrough" | "Change"
  | "Click" | "Close" | "ContextMenu" | "Copy" | "Cut" | "DblClick" | "Drop" | "DurationChange" | "Emptied" | "Ended"
  | "Error" | "Focus" | "FocusIn" | "FocusOut" | "FormData" | "FullscreenChange" | "Input" | "Invalid" | "Load"
  | "LoadedData" | "LoadedMetadata" | "LoadStart" | "Paste" | "Pause" | "Play" | "Playing" | "Progress" | "RateChange"
  | "Reset" | "Resize" | "Scroll" | "ScrollEnd" | "Seeked" | "Seeking" | "Select" | "SelectionChange" | "SelectStart"
  | "SlotChange" | "Stalled" | "Submit" | "Suspend" | "TimeUpdate" | "Toggle" | "VolumeChange" | "Waiting" | "Wheel"
  | `Animation${"Cancel" | "End" | "Iteration" | "Start"}`
  | `Composition${"End" | "Start" | "Update"}`
  | `Drag${"" | "End" | "Enter" | "Leave" | "Over" | "Start"}`
  | `${"Got" | "Lost"}PointerCapture`
  | `Key${"Down" | "Up"}`
  | `${"Mouse" | "Pointer"}${"Down" | "Enter" | "Leave" | "Move" | "Out" | "Over" | "Up"}` | "PointerCancel"
  | `Touch${"Cancel" | "End" | "Move" | "Start"}`
  | `Transition${"Cancel" | "End" | "Run" | "Start"}`;

type EventNamed<TName> = TName extends keyof HTMLElementEventMap ? HTMLElementEventMap[TName] : Event;

/** The handlers of an element. Each runs as one batch. */
export type Handlers<TElement> = {
  [TName in EventName as `on${TName}`]?:
    ((event: EventNamed<Lowercase<TName>> & { readonly currentTarget: TElement }) => unknown) | false | null;
};

/** An attribute that is `null` or `undefined` is left out. */
type Optional<T> = { [TKey in keyof T]?: T[TKey] | null };

type Markup = "innerHTML" | "outerHTML" | "srcdoc";

interface ISharedProps<TProperties> {
  class?: string | false | null;
  /** Lies under the styles of `WithStyle`. */
  style?: Style;
  /** Sets properties of the DOM object, not attributes, whenever they differ from the last render's. */
  properties?: TProperties & { [TKey in Markup]?: never };
  [name: `aria-${string}` | `data-${string}`]: string | number | boolean | null | undefined;
}

type BuiltInProps<TElement, TAttributes> = ISharedProps<Partial<Omit<TElement, Markup>>> &
  Handlers<TElement> &
  Optional<IGlobalAttributes & TAttributes>;

/** A custom element takes any attribute and any property. Hear its own events with `Utils.On`. */
type CustomProps = ISharedProps<Record<string, unknown>> &
  Handlers<HTMLElement> & { [attribute: string]: unknown } & { [TKey in Markup | "Subscribe"]?: never };

/** What `Element` takes for a tag. */
export type ElementProps<TTag extends Tag> = TTag extends `${string}-${string}`
  ? CustomProps
  : TTag extends keyof IAttributesByTag
    ? BuiltInProps<ElementOf<TTag>, IAttributesByTag[TTag]>
    : BuiltInProps<
        ElementOf<TTag>,
        TTag extends keyof HTMLElementTagNameMap
          ? unknown
          : TTag extends keyof SVGElementTagNameMap
            ? SvgAttributes
            : MathAttributes
      >;
