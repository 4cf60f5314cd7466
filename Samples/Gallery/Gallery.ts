import * as Common from "lithium-ts/Common";
import { RememberStored } from "lithium-ts/Editor";
import * as Fields from "lithium-ts/Fields";
import * as Layout from "lithium-ts/Layout";
import { Composable, Memo, Remember, WithState, type IComponent } from "lithium-ts/Runtime";
import { Surface, type ColorScheme } from "lithium-ts/Styling";
import { Chapters, type IExample } from "./Catalog";
import { Code } from "./Code";
import * as Styles from "./Styles";

const Schemes: Record<string, ColorScheme> = { Auto: "auto", Light: "light", Dark: "dark" };

export class Gallery extends Composable {
  protected Layout(): IComponent {
    const scheme = RememberStored<ColorScheme>("gallery/scheme", "auto");
    const isRightToLeft = RememberStored("gallery/right-to-left", false);
    const width = RememberStored("gallery/width", 340);
    const isFullWidth = RememberStored("gallery/full-width", false);
    const search = Remember("");

    const wanted = search.Value.trim().toLowerCase();
    const chapters = Chapters.map(({ title, examples }) => ({
      title,
      examples: examples.filter(({ name, description }) => `${name} ${description}`.toLowerCase().includes(wanted)),
    })).filter(({ examples }) => examples.length);

    const header = Common.Element(
      "header",
      { class: Styles.Header },
      Common.Heading("Gallery", { level: 1 }),
      Fields.SearchField(search, { label: "Find a control", hideLabel: true, placeholder: "Find a control" }),
      Layout.Spacer(),
      Fields.RadioGroup(scheme, { label: "Theme", choices: Schemes, variant: "buttons" }),
      Fields.Toggle(isRightToLeft, { label: "Right to left" }),
      Fields.IntSlider(width, { label: "Panel width", min: 240, max: 800, disabled: isFullWidth.Value }).WithStyle({
        width: 250,
      }),
      Fields.Toggle(isFullWidth, { label: "Full width" }),
    );
    const contents = chapters.map(({ title, examples }) => [
      Common.Element("b", title),
      examples.map(({ name }) => Common.Link(`#${name}`, name)),
    ]);
    const cards = chapters.map(({ title, examples }) =>
      Layout.Box(
        Common.Heading(title).WithClasses(Styles.Chapter),
        examples.map((example) => Card(example, isRightToLeft.Value).Id(example.name)),
      ).Id(title),
    );

    return Layout.Box(
      header,
      Common.Element("nav", { class: Styles.Contents, "aria-label": "Controls" }, contents),
      Common.Element("main", { class: Styles.Main }, cards, !cards.length && Common.HelpBox("No control matches.")),
    )
      .WithClasses(Surface(scheme.Value), Styles.Page)
      .WithStyle({ "--panel-width": isFullWidth.Value ? "100%" : `${width.Value}px` });
  }
}

const Card = Memo(function Card({ name, description, code, body }: IExample, isRightToLeft: boolean) {
  return Common.Element(
    "article",
    { id: name, class: Styles.Card },
    Common.Heading(name, { level: 3 }),
    Common.Element("p", description),
    Common.Element(
      "div",
      { class: Styles.Panel, dir: isRightToLeft ? "rtl" : "ltr", "data-panel": "" },
      WithState(body, { name }),
    ),
    Code(code),
  );
});
