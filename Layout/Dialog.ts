import { Button, CloseIcon, Element, Icon } from "../Common";
import { AfterUpdate, Remember, UseId, WithState, type Child, type IComponent, type IValueSource } from "../Runtime";
import { BaseSheet, OverlayReset, Theme } from "../Styling";
import { DefineManipulator, If, SettleSlot, TrapShortcuts, UseTranslate, type Slot } from "../Utils";
import { UseOpen, type IOpenOptions } from "./Bindable";
import { Focusables, FocusedBeside, FocusInto } from "./Focus";
import { JoinStack } from "./Overlays/Stack";
import { Spread } from "./Spread";

export interface IDialogOptions extends IOpenOptions {
  /** The buttons at its foot. */
  actions?: Slot<[close: () => void]>;
  /** Whether Escape and a button in its corner close it. By default true. */
  dismissible?: boolean;
  /** `"alertdialog"` is for a question that interrupts, whose content is read out at once. */
  role?: "dialog" | "alertdialog";
}

/** A modal dialog, shown while `open` holds. The content exists only while it is open. Modifiers reach the `dialog`. */
export function Dialog(title: Child, content: Slot<[close: () => void]>, options: IDialogOptions = {}): IComponent {
  const { dismissible = true, role } = options;
  const [heading, Content, Actions] = [SettleSlot(title), Spread(content), Spread(options.actions)];

  const Window = (Close: () => void): Child => {
    // The content waits for the dialog to be shown, so that it can take the focus, and open its own popups on top.
    const isShown = Remember(false);
    const id = UseId();
    const props = {
      class: look,
      role,
      tabindex: -1,
      closedby: dismissible ? undefined : "none",
      "data-overlay": "",
      "aria-labelledby": `${id}-label`,
      "aria-describedby": role === "alertdialog" ? id : undefined,
    };
    // The button in the corner comes last, so that the focus starts in the content.
    const parts = isShown.Value && [
      Element("h2", { id: `${id}-label`, class: titleLook }, heading),
      Element("div", { id, class: contentLook }, ...Content(Close)),
      !!options.actions && Element("div", { class: actionsLook }, ...Actions(Close)),
      dismissible &&
        Button(Close, Icon(CloseIcon), { variant: "ghost", label: UseTranslate()("Close") }).WithClasses(cornerLook),
    ];
    return Element("dialog", props, parts).Manipulate(Modal(isShown, Close, dismissible), TrapShortcuts());
  };

  const Body = (): Child => {
    const [isOpen, SetOpen] = UseOpen(options);
    const Close = (): void => {
      SetOpen(false);
    };
    return If(isOpen, () => Window(Close));
  };
  return WithState(Body, { name: "Dialog" });
}

const Modal = /*#__PURE__*/ DefineManipulator<
  [isShown: IValueSource<boolean>, close: () => void, isDismissible: boolean],
  HTMLDialogElement
>((dialog, latest, scope) => {
  const opener = FocusedBeside(dialog);
  const Close = (): void => latest()[1]();
  const Dismiss = (): unknown => latest()[2] && Close();
  const LeaveStack = JoinStack(dialog, [], scope, Dismiss);
  const Show = (): void => {
    // jsdom has no modal dialogs.
    if (!dialog.showModal) dialog.setAttribute("open", "");
    else if (!dialog.open && dialog.isConnected) dialog.showModal();
  };

  // The browser's own ways out, such as a phone's back gesture. A file input in the content sends `cancel` too.
  let isForcedShut = false;
  scope.On(dialog, "cancel", (event) => {
    if (event.target !== dialog) return;
    event.preventDefault();
    // A browser lets a page refuse only one request in a row.
    isForcedShut = !event.cancelable;
    return Dismiss();
  });
  // A form with `method="dialog"` closes it without asking.
  scope.On(dialog, "close", () => {
    if (isForcedShut) Show();
    else Close();
    isForcedShut = false;
  });
  // It lies inside its owner's ancestors, which must not take a press in it for the start of their drag.
  scope.On(dialog, "pointerdown", (event) => event.stopPropagation());
  // In a tab or foldout that hides, it would block the page with nothing to see.
  const view = dialog.ownerDocument.defaultView;
  const CloseIfHidden = (): unknown => dialog.open && !dialog.offsetWidth && scope.Run(Close);
  // A change of layout inside the observer's callback would be reported as a loop.
  const observer = view?.ResizeObserver && new view.ResizeObserver(() => view.requestAnimationFrame(CloseIfHidden));
  observer?.observe(dialog);

  Show();
  latest()[0].Value = true;
  AfterUpdate(() => {
    // Keys must be able to scroll a long text, and Safari lets the focus into no scroll area by itself.
    const content = dialog.querySelector<HTMLElement>(":scope>div");
    if (content && content.scrollHeight > content.clientHeight && !Focusables(content).length) content.tabIndex = 0;
    FocusInto(dialog);
  });
  return {
    Update: Show,
    Dispose() {
      observer?.disconnect();
      LeaveStack();
      if (dialog.close) dialog.close();
      else opener?.focus();
    },
  };
});

const look = BaseSheet({
  ...OverlayReset,
  flexDirection: "column",
  // Some style sheets make a `dialog` its own backdrop, which fills the screen.
  alignItems: "stretch",
  justifyContent: "start",
  backdropFilter: "none",
  minWidth: 0,
  minHeight: 0,
  height: "fit-content",
  boxSizing: "border-box",
  maxWidth: "calc(100% - 16px)",
  maxHeight: "calc(100% - 16px)",
  width: 400,
  margin: "auto",
  padding: 0,
  border: `1px solid ${Theme.Frame}`,
  borderRadius: `calc(${Theme.Radius}*2)`,
  outline: 0,
  background: Theme.Raised,
  boxShadow: Theme.Shadow,
  color: Theme.Text,
  font: Theme.Font,
  overflowWrap: "anywhere",
  "&[open]": { display: "flex" },
  "&::backdrop": { background: "#0007" },
});

const titleLook = BaseSheet({
  margin: 0,
  paddingBlock: "12px 6px",
  paddingInline: "14px 40px",
  color: "inherit",
  font: "inherit",
  fontSize: "1.17em",
  fontWeight: 600,
});

const contentLook = BaseSheet({
  display: "flex",
  flex: "auto",
  flexDirection: "column",
  gap: Theme.Gap,
  padding: "4px 14px 14px",
  overflow: "auto",
  scrollbarWidth: "thin",
  "&>*": { flexShrink: 0 },
});

const actionsLook = BaseSheet({
  display: "flex",
  flexWrap: "wrap",
  justifyContent: "end",
  gap: 6,
  padding: "10px 14px",
  borderTop: `1px solid ${Theme.Border}`,
});

const cornerLook = BaseSheet({ position: "absolute", top: 9, insetInlineEnd: 9 });
