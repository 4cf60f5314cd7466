import * as Async from "lithium-ts/Async";
import * as Common from "lithium-ts/Common";
import * as Layout from "lithium-ts/Layout";
import { ProvideContext, Remember, WithState, type IComponent } from "lithium-ts/Runtime";
import { Surface } from "lithium-ts/Styling";
import * as Utils from "lithium-ts/Utils";
import type { Farm } from "./Farm";
import { JobPage } from "./JobPage";
import { JobsPage } from "./JobsPage";
import * as Styles from "./Styles";

/** Its code is fetched on the first visit. */
const PreviewPage = Async.Lazy(() => import("./PreviewPage").then((module) => module.PreviewPage), {
  loading: () => Common.ProgressBar(undefined, { label: "Loading the preview" }),
  error: (_, retry) =>
    Common.HelpBox(["The preview did not load. ", Common.Button(retry, "Retry")], { variant: "error" }),
});

export const App = (farm: Farm, router: Utils.Router): IComponent =>
  WithState(() => {
    ProvideContext(farm);
    ProvideContext(router);
    const isRunning = Remember(true);
    Async.Interval(isRunning.Value && (() => farm.dispatch({ type: "work" })), 1000);

    return Layout.Col(
      Common.Heading("Render farm", { level: 1 }),
      Common.Element(
        "nav",
        { class: Styles.Navigation },
        Common.Button(() => router.Back(), Common.Icon(Common.ChevronLeftIcon), { label: "Back", variant: "ghost" }),
        Common.Button(() => router.Forward(), Common.Icon(Common.ChevronRightIcon), {
          label: "Forward",
          variant: "ghost",
        }),
        Utils.RouteLink("/", "Jobs"),
        Utils.RouteLink("/preview", "Preview"),
        Layout.Spacer(),
        Common.Button(() => (isRunning.Value = !isRunning.Value), isRunning.Value ? "Pause" : "Resume"),
      ),
      Utils.Route({
        "/": () => JobsPage(),
        "/jobs/:id": ({ id }) => JobPage(id),
        "/preview": () => PreviewPage(),
        "/*": () => Common.HelpBox(`There is no page at ${router.Path}.`, { variant: "warning" }),
      }),
    ).WithClasses(Surface(), Styles.Page);
  });
