import * as Common from "lithium-ts/Common";
import * as Layout from "lithium-ts/Layout";
import * as Portals from "lithium-ts/Portals";
import { Mount, Remember, WithState, type IComponent } from "lithium-ts/Runtime";
import { Sheet, Surface, Theme } from "lithium-ts/Styling";
import * as Utils from "lithium-ts/Utils";
import { BuildHostPage } from "./HostPage";

const Page = Sheet({ boxSizing: "border-box", height: "100%", padding: 24, gap: 8, alignItems: "start" });
const Hint = Sheet({ color: Theme.Muted });
const Card = Sheet({ padding: 4, borderRadius: Theme.Radius });
const Dock = Sheet({
  display: "grid",
  placeItems: "center",
  minWidth: 240,
  minHeight: 32,
  padding: 8,
  border: `1px dashed ${Theme.Outline}`,
  borderRadius: Theme.Radius,
});

/** Reaches the panel from wherever the counter is on the page. */
const ToggleDock = Utils.CreateAction("ToggleDock");

/** Keeps its count as it travels: a portal moves its elements, and makes none anew. */
const Counter = (isDocked: boolean): IComponent =>
  WithState(() => {
    const count = Remember(0);
    return Layout.Flex([
      Common.Button(() => count.Value++, `Clicks: ${count.Value}`, { variant: "primary" }),
      Common.Button(Utils.UseAction(ToggleDock), isDocked ? "Send to the status bar" : "Bring into the panel"),
    ]).WithClasses(Surface(), Card);
  });

/** A link leads to its latest target: the panel's anchor while there is one, and otherwise the foreign element. */
const Panel = (link: Portals.Link): IComponent =>
  WithState(() => {
    const isDocked = Remember(false);
    Utils.OnAction(ToggleDock, () => (isDocked.Value = !isDocked.Value));
    return Layout.Col(
      Common.Heading("Portal", { level: 1 }),
      Common.Text("The counter is a child of this panel, wherever it shows. Click it, then move it.").WithClasses(Hint),
      Layout.Box(
        isDocked.Value
          ? Portals.Anchor(link)
          : Common.Text("The counter is in the status bar below.").WithClasses(Hint),
      ).WithClasses(Dock),
      Portals.Portal(Counter(isDocked.Value), link),
    ).WithClasses(Surface(), Page);
  });

const { panel, statusBar } = BuildHostPage();
Mount(Panel(new Portals.Link(statusBar)), panel);
