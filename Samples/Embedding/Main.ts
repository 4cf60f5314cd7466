import * as Common from "lithium-ts/Common";
import * as Layout from "lithium-ts/Layout";
import { Hydrate, Mount, Remember, RememberRef, WithState, type IComponent } from "lithium-ts/Runtime";
import { RenderToString } from "lithium-ts/Server";
import { Sheet, Surface, Theme } from "lithium-ts/Styling";
import * as Utils from "lithium-ts/Utils";
import { Greeting } from "./Greeting";
import { LampDimmer } from "./LampDimmer";

const Page = Sheet({ boxSizing: "border-box", height: "100%", padding: 24, gap: 8, "& > *": { maxWidth: 420 } });
const Hint = Sheet({ color: Theme.Muted });

customElements.define("lamp-dimmer", LampDimmer);

// A real server makes this same call, and sends the result with the page.
const html = RenderToString(Greeting());

const Served = (): IComponent =>
  WithState(() => {
    const container = RememberRef<HTMLElement | null>(null);
    const isHydrated = Remember(false);
    const BringToLife = () => {
      Hydrate(Greeting(), container.Value!);
      isHydrated.Value = true;
    };
    return Layout.Col(
      Common.UnsafeHtml(html).Manipulate(Utils.Ref(container)),
      Common.Button(BringToLife, "Hydrate", { variant: "primary", disabled: isHydrated.Value }),
    ).WithStyle({ gap: 8 });
  });

const page = Layout.Col(
  Common.Heading("Embedding", { level: 1 }),
  Common.Heading("A custom element", { level: 2 }),
  Common.Text("Each is a tag in plain HTML, with its own state and shadow root.").WithClasses(Hint),
  Common.UnsafeHtml('<lamp-dimmer label="Key"></lamp-dimmer><lamp-dimmer label="Fill"></lamp-dimmer>').WithStyle({
    display: "grid",
    gap: 4,
  }),
  Common.Heading("A server's HTML", { level: 2 }),
  Common.Text("Type a name first, then hydrate. What you typed stays.").WithClasses(Hint),
  Served(),
);

Mount(page.WithClasses(Surface(), Page), document.body);
