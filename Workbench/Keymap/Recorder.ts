import type { ICommand } from "../../Commands";
import { Button, Element, HelpBox } from "../../Common";
import { Dialog, ShortcutLabel } from "../../Layout";
import { Remember, RememberRef, UseId, WithState, type Child, type IComponent } from "../../Runtime";
import { BaseSheet, Theme } from "../../Styling";
import { DefinePerDocument, PressedShortcut, Ref, UseTranslate } from "../../Utils";
import { TitleOf } from "../Palette/Search";
import type { FindConflicts, IUse } from "./Conflicts";
import { Lines, WarningsOf } from "./Warnings";

export interface IRecorderOptions {
  readonly conflictsOf: FindConflicts;
  /** Is given the shortcut, and those that other commands are to lose. */
  readonly save: (shortcut: string, displaced: readonly IUse[]) => unknown;
  readonly close: () => unknown;
}

/** The keys that work the dialog, and so are offered as buttons. */
const ownKeys = ["Enter", "Escape"];

/** A dialog that records a shortcut for a command: one press, or two for a chord. */
export function Recorder(command: ICommand, { conflictsOf, save, close }: IRecorderOptions): IComponent {
  const Body = (): Child => {
    const presses = Remember<readonly string[]>([]);
    const box = RememberRef<HTMLElement | null>(null);
    const [id, Translate] = [UseId(), UseTranslate()];
    const shortcut = presses.Value.join(" ");
    const conflicts = shortcut ? conflictsOf(command, shortcut) : [];
    const warnings = shortcut ? WarningsOf(command, shortcut, conflictsOf) : [];

    const Add = (press: string): unknown => (presses.Value = presses.Value.length === 1 ? [shortcut, press] : [press]);
    const Save = (displaced: readonly IUse[] = []): unknown => [save(shortcut, displaced), close()];
    const onKeyDown = (event: KeyboardEvent): unknown => {
      const press = PressedShortcut(event);
      if (!press || /^(Escape|(Shift\+)?Tab)$/.test(press)) return;
      event.preventDefault();
      event.stopPropagation();
      if (event.repeat) return;
      return press === "Enter" ? shortcut && Save() : Add(press);
    };
    /** A button that changes what is recorded, and sends the focus back to where keys are heard. */
    const Tool = (change: () => unknown, text: string, disabled?: boolean): IComponent =>
      Button(() => [change(), box.Value!.focus()], text, { disabled });

    const content = [
      Element(
        "div",
        {
          // A screen reader then passes every key on.
          role: "application",
          class: boxLook,
          tabindex: 0,
          "aria-label": Translate("New shortcut"),
          "aria-describedby": id,
          onKeyDown,
        },
        Element("span", { role: "status" }, shortcut ? ShortcutLabel(shortcut) : Translate("Press the keys")),
      ).Manipulate(Ref(box), AskBeforeClosing()),
      Element("div", { id, class: hintLook }, Translate("A second press makes a chord. Enter saves.")),
      Element(
        "div",
        { class: keysLook },
        ...ownKeys.map((key) => Tool(() => Add(key), Translate("Use {key}", { key: Translate(key) }))),
        Tool(() => (presses.Value = []), Translate("Start over"), !shortcut),
      ),
      warnings.length > 0 && HelpBox(Lines(warnings), { variant: "warning" }),
    ];
    const actions = [
      Button(close, Translate("Cancel")),
      conflicts.length > 0 && Button(() => Save(conflicts), Translate("Save and remove from others")),
      Button(() => Save(), Translate("Save"), { variant: "primary", disabled: !shortcut }),
    ];
    const title = Translate("Shortcut for “{command}”", { command: TitleOf(command) });
    return Dialog(title, content, { open: { Value: true }, onOpenChanged: close, actions });
  };
  return WithState(Body, { name: "Recorder" });
}

/** Someone who tries to record Ctrl+W would lose the page, so the browser asks first while that modifier is down. */
const AskBeforeClosing = /*#__PURE__*/ DefinePerDocument((box, _, scope) => {
  let isHeld = false;
  const Note = (event: KeyboardEvent): unknown => (isHeld = event.ctrlKey || event.metaKey);
  scope.On(box, "keydown", Note);
  scope.On(box, "keyup", Note);
  const view = box.ownerDocument.defaultView;
  if (view) scope.On(view, "beforeunload", (event) => isHeld && event.preventDefault());
});

const boxLook = BaseSheet({
  display: "grid",
  placeItems: "center",
  minHeight: 52,
  border: `1px solid ${Theme.Outline}`,
  borderRadius: Theme.Radius,
  background: Theme.Field,
  color: Theme.Muted,
  "&:focus": { outline: `2px solid ${Theme.Accent}`, outlineOffset: -1 },
  "& kbd": { color: Theme.Text, fontSize: "1.5em", fontWeight: 600 },
});

const hintLook = BaseSheet({ color: Theme.Muted });

const keysLook = BaseSheet({ display: "flex", flexWrap: "wrap", gap: Theme.Gap });
