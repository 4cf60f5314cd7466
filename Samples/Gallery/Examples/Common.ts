import * as Common from "lithium-ts/Common";
import * as Fields from "lithium-ts/Fields";
import * as Layout from "lithium-ts/Layout";
import { Cache, Remember } from "lithium-ts/Runtime";
import { Theme } from "lithium-ts/Styling";

/** A span. Its text is never read as markup. */
export function Text() {
  return Layout.Col(
    Common.Text("<b>Plain</b> text"),
    Common.Text("A hint").WithStyle({ color: Theme.Muted }),
  ).WithStyle({ gap: 4 });
}

/** A heading, of level 1 to 6. */
export function Heading() {
  return Layout.Col(
    Common.Heading("Rendering", { level: 4 }),
    Common.Heading("Shadows", { level: 5 }),
  ).WithStyle({ gap: 4 });
}

/** In four variants, with an icon, as a toggle, and disabled. */
export function Button() {
  const clicks = Remember(0);
  const Click = () => clicks.Value++;
  return Layout.Flex(
    [
      Common.Button(Click, `Clicks: ${clicks.Value}`),
      Common.Button(Click, "Primary", { variant: "primary" }),
      Common.Button(Click, "Danger", { variant: "danger" }),
      Common.Button(Click, "Ghost", { variant: "ghost" }),
      Common.Button(Click, Common.Icon(Common.GridIcon), {
        label: "Snap",
        pressed: clicks.Value % 2 === 0,
      }),
      Common.Button(Click, "Disabled", { disabled: true }),
    ],
    { wrap: true },
  );
}

/** A link. It refuses a javascript: address. */
export function Link() {
  return Layout.Box("Back to ", Common.Link("#Panel", "the first panel"), ".");
}

/** In the colour of the text. Point at one for its name. */
export function Icon() {
  // An app names the few that it needs: Common.Icon(Common.PlayIcon).
  const icons = Object.entries(Common).map(
    ([name, path]) =>
      typeof path === "string" &&
      Common.Element("span", { title: name }, Common.Icon(path, { size: 16 })),
  );
  return Layout.Flex(icons, { wrap: true, gap: 10 });
}

/** A picture, never wider than its container. */
export function Image() {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 9">
    <path fill="skyblue" d="M0 0h16v9H0z"/>
    <path fill="seagreen" d="m0 9 5-6 3 3 3-2 5 5z"/>
  </svg>`;
  const source = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  return Common.Image(source, "Two hills", { width: 160, height: 90 });
}

/** A line between things, in either direction. */
export function Separator() {
  const upright = Common.Separator({ direction: "vertical" });
  return Layout.Col("Above", Common.Separator(), Layout.Flex(["Start", upright, "End"])).WithStyle({
    gap: 4,
  });
}

/** A message. Warnings and errors are announced as they appear. */
export function HelpBox() {
  return Layout.Col(
    Common.HelpBox("Drag a label to change its number."),
    Common.HelpBox("The scene is saved.", { variant: "success" }),
    Common.HelpBox("Two lights overlap.", { variant: "warning" }),
    Common.HelpBox("The texture is missing.", { variant: "error" }),
  ).WithStyle({ gap: 4 });
}

/** How far a task is, or only that it goes on. */
export function ProgressBar() {
  const done = Remember(5);
  return Layout.Col(
    Common.ProgressBar(done, { label: "Textures", max: 8 }),
    Common.ProgressBar(null, { label: "Connecting" }),
    Fields.IntSlider(done, { label: "Done", min: 0, max: 8 }),
  ).WithStyle({ gap: 4 });
}

/** Sharp on any screen. It draws again when a value that it read changes. */
export function Canvas() {
  const radius = Remember(30);
  const Draw: Common.DrawCanvas = (context, view) => {
    context.fillStyle = view.Color(Theme.Accent);
    context.arc(view.Width / 2, view.Height / 2, radius.Value, 0, 2 * Math.PI);
    context.fill();
  };
  return Layout.Col(
    Common.Canvas(Draw, { label: "A disc" }).WithStyle({ height: 100 }),
    Fields.Slider(radius, { label: "Radius", min: 4, max: 50 }),
  ).WithStyle({ gap: 4 });
}

/** Any HTML, SVG or custom element, with props typed by its tag. */
export function Element() {
  return Common.Element(
    "details",
    Common.Element("summary", "Shortcuts"),
    Common.Element("kbd", { title: "Undo" }, "Ctrl+Z"),
  );
}

/** A container of your own, made as Row and Col are. */
export function DefineElement() {
  // An app defines it once, outside any body.
  const Card = Cache(() =>
    Common.DefineElement("Card", "div", {
      style: { padding: 8, border: `1px solid ${Theme.Border}` },
    }),
  );
  return Card("The lamp is off.");
}

/** Markup, as it is. Never give it text that you do not trust. */
export function UnsafeHtml() {
  return Common.UnsafeHtml("<b>Bold</b>, and <i>slanted</i>");
}
