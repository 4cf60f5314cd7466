// Serves the samples, built from the library's source: `npm start`.
const path = require("node:path");
const { FindSubpaths } = require("./Scripts/Library");
const { SamplesFolder, EntryOf, FindSampleNames, ReadSample, ReadSamples } = require("./Scripts/Samples/Catalog");
const { RenderIndexPage } = require("./Scripts/Samples/IndexPage");
const { PageCss, RenderPage } = require("./Scripts/Samples/Page");

function ServePages(request, response, next) {
  const name = request.path.split("/")[1];
  if (name === "") response.send(RenderIndexPage(ReadSamples()));
  else if (name === "page.css") response.type("css").send(PageCss);
  else if (name === "favicon.ico") response.status(204).end();
  else if (!FindSampleNames().includes(name)) next();
  else response.send(RenderPage({ title: ReadSample(name).title, script: `/${name}.js` }));
}

/** Lets a new sample appear with no restart. */
function WatchSamplesFolder(compiler) {
  compiler.hooks.afterCompile.tap("WatchSamplesFolder", ({ contextDependencies }) => {
    contextDependencies.add(SamplesFolder);
  });
}

module.exports = {
  mode: "development",
  devtool: "cheap-module-source-map",
  context: __dirname,
  entry: () => Object.fromEntries(FindSampleNames().map((name) => [name, EntryOf(name)])),
  output: { publicPath: "/" },
  resolve: {
    extensions: [".ts", ".js"],
    alias: Object.fromEntries(
      [".", ...FindSubpaths()].map((folder) => [
        `${path.posix.join("lithium-ts", folder)}$`,
        path.join(__dirname, folder, "index.ts"),
      ]),
    ),
  },
  module: {
    rules: [
      // `import text from "./File.ts?raw"` lets the gallery show the very code that it runs.
      { resourceQuery: /raw/, type: "asset/source" },
      {
        test: /\.ts$/,
        resourceQuery: { not: /raw/ },
        loader: "ts-loader",
        // Types are the job of `npm run typecheck`.
        options: { transpileOnly: true, compilerOptions: { noEmit: false, sourceMap: true } },
      },
    ],
  },
  plugins: [WatchSamplesFolder],
  stats: "errors-warnings",
  infrastructureLogging: { level: "warn" },
  devServer: {
    host: "127.0.0.1",
    port: process.env.PORT ?? "auto",
    static: false,
    hot: false,
    // The overlay would also cover a sample that throws on purpose.
    client: { logging: "warn", overlay: { errors: true, warnings: false, runtimeErrors: false } },
    setupMiddlewares: (middlewares) => [...middlewares, { name: "pages", middleware: ServePages }],
    onListening: ({ server }) => console.log(`The samples are at http://127.0.0.1:${server.address().port}/`),
  },
};
