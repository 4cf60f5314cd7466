import * as Async from "lithium-ts/Async";
import * as Common from "lithium-ts/Common";
import * as Fields from "lithium-ts/Fields";
import * as Layout from "lithium-ts/Layout";
import { Mount, ProvideContext, Remember, UseContext, WithState, type IComponent } from "lithium-ts/Runtime";
import { Sheet, Surface, Theme } from "lithium-ts/Styling";
import * as Utils from "lithium-ts/Utils";
import { Library } from "./Library";

const Page = Sheet({
  boxSizing: "border-box",
  minHeight: "100%",
  padding: 24,
  gap: 8,
  "& > *": { boxSizing: "border-box", maxWidth: 420 },
});
const Hint = Sheet({ color: Theme.Muted });
const Row = Sheet({ paddingBlock: 4, borderBottom: `1px solid ${Theme.Border}` });

const MessageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** A task is work that the user starts. */
const AssetRow = (asset: string): IComponent =>
  WithState(() => {
    const library = UseContext(Library);
    const save = Async.RememberTask();
    return Layout.Flex([
      Common.Text(asset).WithStyle({ flex: 1 }),
      save.HasError && Common.Element("span", { role: "alert", style: { color: Theme.Error } }, MessageOf(save.Error)),
      Common.Button(
        () => save.Run((signal) => library.Save(asset, signal)),
        save.IsLoading ? "Saving…" : save.HasResult ? "Saved" : "Save",
        { disabled: save.IsLoading || save.HasResult },
      ).WithStyle({ width: 72 }),
    ]).WithClasses(Row);
  });

/** A load starts by itself, and starts over for a new query. A stale answer never shows. */
const Results = (query: string): IComponent =>
  WithState(() => {
    const library = UseContext(Library);
    const search = Async.Load((signal, report) => library.Search(query, signal, report), query);
    return Async.Await(search, {
      loading: (progress) => Common.ProgressBar(progress, { label: "Searching" }),
      result: (assets) =>
        assets.length
          ? Layout.Col(Utils.ForEach(assets, (asset) => asset, AssetRow))
          : Common.HelpBox(`Nothing matches "${query}".`),
      error: (error, retry) =>
        Common.HelpBox(
          Layout.Flex([MessageOf(error), Common.Button(retry, "Retry")], {
            justify: "space-between",
          }),
          {
            variant: "error",
          },
        ).WithStyle({ alignItems: "center" }),
    });
  });

const App = (library: Library): IComponent =>
  WithState(() => {
    ProvideContext(library);
    const text = Remember("");
    const query = Async.Debounced(text.Value.trim(), 250);
    return Layout.Col(
      Common.Heading("Loading", { level: 1 }),
      Common.Text("Go offline to make a search or a save fail. Then come back, and retry.").WithClasses(Hint),
      Fields.Toggle(library.IsOffline, { label: "Offline" }),
      Fields.SearchField(text, { placeholder: "Search materials" }),
      Results(query),
    ).WithClasses(Surface(), Page);
  });

Mount(App(new Library()), document.body);
