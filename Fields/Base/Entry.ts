import { Element, type ElementProps } from "../../Common";
import type { IComponent } from "../../Runtime";
import { DefineManipulator, DefinePerDocument, IsComposing, IsComposingIn } from "../../Utils";
import { refusing } from "./Edits";
import { Dash, InputClass } from "./Look";
import { CancelOnEscape, HoldMessage } from "./Row";
import type { IField, IFieldOptions } from "./Types";

/** How a text box stands for a value. */
export interface IEntryOptions {
  /** The value as text, or `undefined` while it is mixed. */
  format: (isFocused: boolean) => string | undefined;
  /** Reads what was typed, and calls the field's `Set` or `Refuse`. */
  accept: (text: string) => unknown;
  /** Whether to accept the text at each input, and not only on Enter or blur. */
  isLive?: () => boolean;
  /** Hears each key first, except those of an input method. Prevent its default to take it. */
  onKeyDown?: (event: KeyboardEvent) => unknown;
  /** Hears Enter, unless the text is refused, and blur. */
  onEnd?: (isRefused: boolean) => unknown;
}

/** A text box that keeps what is being typed safe from renders and outside changes. */
export interface IEntry {
  readonly IsFocused: boolean;
  /** What has been typed, for as long as it shows in place of the value. */
  readonly Draft: string | undefined;
  /** Accepts what has been typed, without ending the gesture. Text that is refused is dropped. */
  Flush(): void;
  /** Drops what has been typed and not yet accepted, without ending the gesture. */
  Discard(): void;
  /** The `input` or `textarea`. Call it in the render function, before `field.Row`. */
  Render(props?: ElementProps<"input"> | ElementProps<"textarea">, tag?: "input" | "textarea"): IComponent;
}

/** Makes a text box for a field. Call it in the setup of `DefineField`. */
export function CreateEntry<T>(field: IField<T, IFieldOptions<T, unknown>>, options: IEntryOptions): IEntry {
  /** What was typed. While there is one, it shows in place of the value. */
  let draft: string | undefined;
  let refusal: string | undefined;
  let lastText: string | undefined;
  let generation = field.Generation;
  let focused: HTMLInputElement | undefined;
  let isTyping = false;
  let wasOffered = false;

  const HasComposition = (): boolean => !!focused && IsComposingIn(focused);
  const IsRefused = (): boolean => !!refusal && generation === field.Generation && field.IsEditable;
  const Accept = (): void => {
    field.Refuse();
    options.accept(draft!);
    refusal = field.Error;
    if (refusal) refusing.set(field, (refusing.get(field) ?? new Set()).add(IsRefused));
  };
  const Finish = (): void => {
    const wasTyping = isTyping;
    isTyping = false;
    // An empty box over mixed values is how it began.
    if (wasTyping && !options.isLive?.() && (draft || lastText !== undefined)) Accept();
  };
  const Discard = (): void => {
    isTyping = false;
    draft = refusal = undefined;
    field.Refuse();
    field.Refresh();
  };
  const onInput = (event: Event): void => {
    field.Defer(Finish);
    Discard();
    draft = (event.target as HTMLInputElement).value;
    isTyping = true;
    wasOffered = !!options.isLive?.();
    if (wasOffered) Accept();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (HasComposition() || IsComposing(event)) return;
    options.onKeyDown?.(event);
    if (event.defaultPrevented) return;
    CancelOnEscape(field, event);
    const isNewLine = (event.target as Element).localName === "textarea" && !event.ctrlKey && !event.metaKey;
    if (event.key !== "Enter" || isNewLine) return;
    field.Commit();
    // Keeps a form from being submitted.
    if (refusal) event.preventDefault();
    else options.onEnd?.(false);
  };
  const onFocus = (event: Event): void => {
    focused = event.target as HTMLInputElement;
    field.Refresh();
  };
  const onBlur = (): void => {
    focused = undefined;
    field.Refresh();
    field.Commit();
    options.onEnd?.(!!refusal);
  };
  // No blur follows text that a browser fills in, or that was typed before `Hydrate`.
  const onChange = (): unknown => focused || field.Commit();
  const OnPressElsewhere = (row: Element): void => {
    const hadMessage = !!field.Error;
    // An input method hands over its text on blur, which would be too late.
    if (HasComposition()) focused?.blur();
    field.Commit();
    if (field.Error && !hadMessage) HoldMessage(row);
  };

  /** Decides whether the draft still stands, and returns the text to show. */
  const Shown = (text: string | undefined): string => {
    if (generation !== field.Generation) {
      generation = field.Generation;
      isTyping = false;
      refusal = undefined;
    } else if (refusal && !focused && text !== lastText) {
      refusal = undefined;
      field.Refuse();
    }
    if (refusal) field.Refuse(field.Error ?? refusal);
    else if (!HasComposition()) {
      // Text that the source did not take, or corrected, gives way at once.
      if (!isTyping || (wasOffered && (text !== draft || !focused))) draft = undefined;
      wasOffered = false;
    }
    lastText = text;
    return draft ?? (focused && options.format(true)) ?? text ?? "";
  };

  return {
    get IsFocused() {
      return !!focused;
    },
    get Draft() {
      return draft;
    },
    Flush() {
      Finish();
      Discard();
    },
    Discard,
    Render(props, tag = "input") {
      const text = options.format(false);
      const value = Shown(text);
      return Element(tag as "input", {
        class: InputClass,
        type: tag === "input" ? "text" : undefined,
        autocomplete: "off",
        readonly: !!field.Options.readOnly,
        ...field.ControlProps(),
        // Of several boxes, only the one at fault is marked.
        "aria-invalid": refusal ? true : undefined,
        ...(props as ElementProps<"input">),
        ...(text === undefined && { placeholder: Dash }),
        value,
        onInput,
        onChange,
        onKeyDown,
        onFocus,
        onBlur,
        onCompositionEnd: !!focused && (() => field.Refresh()),
      }).Manipulate(isTyping && PressElsewhere(OnPressElsewhere), draft !== undefined && OnFormReset(Discard));
    },
  };
}

/** Hears a press outside the field before anything else does. By the time of `blur` it may have selected another object. */
const PressElsewhere = /*#__PURE__*/ DefinePerDocument<[(row: Element) => void]>((input, latest, scope) => {
  const row = input.closest("[data-field]")!;
  const Listen = (target: Node, inside: Element): unknown =>
    scope.On(target, "pointerdown", (event) => event.composedPath().includes(inside) || latest()[0](row), {
      capture: true,
    });
  const root = input.getRootNode() as ShadowRoot;
  Listen(root, row);
  if (root.host) Listen(input.ownerDocument, root.host);
});

/** A reset of the form drops what has been typed and not accepted, so that the box shows the value. */
const OnFormReset = /*#__PURE__*/ DefineManipulator<[() => void], HTMLInputElement>(({ form }, latest, scope) => {
  if (form) scope.On(form, "reset", (event) => event.defaultPrevented || latest()[0]());
});
