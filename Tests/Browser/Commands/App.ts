// A small editor on commands, for real keys and a real pointer.
import type { Page } from "puppeteer-core";
import { OpenStage, type Host } from "../Layout/Stage";

/** `extra` is how many commands it has beside its own. Save logs the width, and what has the focus. */
export async function OpenApp(host?: Host, extra = 0, colorScheme = "light"): Promise<Page> {
  const page = await OpenStage(host, { viewport: { width: 800, height: 600 } });
  await page.evaluate(
    (extra, colorScheme) => {
      const { Commands, Common, Fields, Layout, MutableValue, Portals, Styling, WithState, Workbench } = Lithium;
      const [width, keymap] = [new MutableValue(1), new MutableValue<Record<string, string[]>>({})];
      const [popOut, home] = [new MutableValue<HTMLElement | null>(null), new MutableValue<HTMLElement | null>(null)];
      stage.values = { keymap, popOut };
      const Define = (label: string, category: string, shortcut?: string, icon?: string) =>
        Commands.DefineCommand({ id: label, label, category, shortcut, icon, run: () => stage.log.push(label) });
      const Save = Commands.DefineCommand({
        id: "save",
        label: "Save",
        category: "File",
        shortcut: "Mod+S",
        icon: Common.SaveIcon,
        run: (target) => stage.log.push(`${width.Value} in ${target?.matches(":focus") && target.localName}`),
      });
      const Zen = Define("Zen Mode", "View", "Mod+K Mod+S", Common.ExpandIcon);
      const Rename = Define("Rename", "Edit", "F2", Common.EditIcon);
      const others = Array.from({ length: extra }, (_, index) => Define(`Show Layer ${index}`, "View"));
      const panel = Fields.FloatField(width, { label: "Width" }).Manipulate(Commands.Scope([Rename]));
      const App = () => {
        Commands.ProvideKeymap(keymap);
        const link = Lithium.Cache(() => new Portals.Link(popOut.Value), popOut.Value);
        return Layout.Col(
          Layout.MenuBar([
            { label: "File", items: [Save] },
            { label: "View", items: [Zen, "separator", Workbench.OpenPalette] },
          ]),
          Layout.Toolbar(Layout.CommandButton(Save, { iconOnly: true })),
          popOut.Value ? Portals.Portal(Layout.Box(panel).Manipulate(Commands.ShareScopes(home)), link) : panel,
          Workbench.KeymapEditor().WithStyle({ height: 260 }),
          Workbench.CommandPalette(),
        )
          .WithStyle({ colorScheme, background: Styling.Theme.Background, color: Styling.Theme.Text })
          .Manipulate(Commands.Scope([Save, Zen, ...others], { global: true }), Lithium.Utils.Ref(home));
      };
      stage.Show(WithState(App));
    },
    extra,
    colorScheme,
  );
  return page;
}
