import type { ICommand } from "../../Commands";
import { Dialog } from "../../Layout";
import { WithState, type Child, type IComponent } from "../../Runtime";
import { BaseSheet, Theme } from "../../Styling";
import { BoundsOf, DefineManipulator, UseTranslate } from "../../Utils";
import { Results } from "./Results";
import { UseEntries } from "./Search";

interface IPaletteDialogOptions {
  readonly recent: readonly string[];
  readonly placeholder: string | undefined;
  /** Is given the command that was chosen, if one was. */
  readonly close: (command?: ICommand) => unknown;
}

/** The open palette. Its entries are made here, so that a keystroke renders only the results. */
export function PaletteDialog(commands: readonly ICommand[], options: IPaletteDialogOptions): IComponent {
  const Body = (): Child => {
    const Translate = UseTranslate();
    const { recent, placeholder = Translate("Type a command"), close } = options;
    const entries = UseEntries(commands.filter((command) => command.IsInPalette && command.IsEnabled));
    const content = Results(entries, { recent, placeholder, choose: close });
    return Dialog(Translate("Command palette"), content, { open: { Value: true }, onOpenChanged: () => close() })
      .WithClasses(look)
      .Manipulate(LightDismiss(close));
  };
  return WithState(Body, { name: "PaletteDialog" });
}

/** Closes it at a click on the backdrop, or when its window goes. No press takes the focus from its text box. */
const LightDismiss = /*#__PURE__*/ DefineManipulator<[close: () => unknown]>((dialog, latest, scope) => {
  let isOutside = false;
  scope.On(dialog, "mousedown", (event) => {
    const { X, Y, Width, Height } = BoundsOf(dialog);
    const [x, y] = [event.clientX - X, event.clientY - Y];
    isOutside = event.target === dialog && (x < 0 || y < 0 || x > Width || y > Height);
    if ((event.target as Element).localName !== "input") event.preventDefault();
  });
  scope.On(dialog, "click", ({ target }) => isOutside && target === dialog && latest()[0]());
  const view = dialog.ownerDocument.defaultView;
  if (view) scope.On(view, "pagehide", () => latest()[0]());
});

const look = BaseSheet({
  "&[open]": {
    width: 560,
    maxHeight: "calc(100% - min(12vh,80px) - 8px)",
    marginTop: "min(12vh,80px)",
    "&::backdrop": { background: "#0003" },
    // The title is for assistive technology.
    "&>h2": { position: "absolute", width: 1, height: 1, padding: 0, overflow: "hidden", clipPath: "inset(50%)" },
    "&>div": { gap: 6, padding: 6, overflow: "hidden" },
    "&>div>input": { height: `calc(${Theme.RowHeight} + 6px)`, paddingInline: `8px calc(${Theme.RowHeight} + 6px)` },
  },
});
