// `npm start`: serves the samples on loopback, bundled from the library's source, and reloads them when that changes.
const fs = require("node:fs");
const http = require("node:http");
const path = require("node:path");
const { BundleSample } = require("./Bundle");
const { Root, FindSubpaths } = require("./Library");
const { SamplesFolder, FindSampleNames, ReadSample, ReadSamples } = require("./Samples/Catalog");
const { RenderIndexPage } = require("./Samples/IndexPage");
const { PageCss, RenderPage } = require("./Samples/Page");

/** The open pages that wait to hear of a change. */
const waiting = new Set();

// A browser has few connections for one host, so a hidden page gives its own back, and asks later what it has missed.
const ReloadScript = `(() => {
  let changes, seen;
  const Listen = () => {
    changes?.close();
    if (document.hidden) return;
    changes = new EventSource("/changes");
    changes.onmessage = ({ data }) => (seen ??= data) === data || location.reload();
  };
  document.addEventListener("visibilitychange", Listen);
  Listen();
})();`;

let changedAt = Date.now();

const TellOfChange = (response) => response.write(`data: ${changedAt}\n\n`);

function Watch(folder) {
  let timer;
  fs.watch(folder, { recursive: true }, () => {
    // An editor saves in several steps.
    clearTimeout(timer);
    timer = setTimeout(() => {
      changedAt = Date.now();
      waiting.forEach(TellOfChange);
    }, 50);
  });
}

/** A sample that does not compile shows why in its page. */
const ScriptOf = (name) =>
  BundleSample(ReadSample(name), "development", { sourcemap: "inline" }).catch(
    ({ message }) =>
      `document.body.appendChild(document.createElement("pre")).textContent = ${JSON.stringify(message)};`,
  );

/** The type and the text of what is served at a route, if anything is. */
async function FileAt(route) {
  const name = route.split("/")[1];
  if (name === "") return ["text/html", RenderIndexPage(ReadSamples())];
  if (name === "page.css") return ["text/css", PageCss];
  if (name === "reload.js") return ["text/javascript", ReloadScript];
  if (name === "favicon.ico") return ["image/x-icon", ""];
  const sample = path.basename(name, ".js");
  if (!FindSampleNames().includes(sample)) return undefined;
  if (name !== sample) return ["text/javascript", await ScriptOf(sample)];
  const head = '<script src="/reload.js"></script>';
  return ["text/html", RenderPage({ title: ReadSample(name).title, script: `/${name}.js`, head })];
}

async function Answer(request, response) {
  const [route] = request.url.split("?");
  // Another site's name can be made to lead to loopback.
  if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/.test(request.headers.host)) {
    return response.writeHead(403).end("Open the samples at 127.0.0.1 or localhost.");
  }
  if (route === "/changes") {
    waiting.add(response.writeHead(200, { "content-type": "text/event-stream" }));
    response.on("close", () => waiting.delete(response));
    return TellOfChange(response);
  }
  const file = await FileAt(route);
  if (!file) return response.writeHead(404).end(`Nothing is served at ${route}.`);
  response.writeHead(200, { "content-type": `${file[0]}; charset=utf-8`, "cache-control": "no-store" }).end(file[1]);
}

/** Without `PORT`, it takes the first free port from 8080 on. */
function Start() {
  let port = Number(process.env.PORT ?? 8080);
  const server = http.createServer((request, response) =>
    Answer(request, response).catch(({ message }) => response.writeHead(500).end(message)),
  );
  server.on("error", (error) => {
    if (error.code === "EADDRINUSE" && !process.env.PORT) return server.listen(++port, "127.0.0.1");
    console.error(`${error.message}. Set PORT to a free port.`);
    process.exit(1);
  });
  server.listen(port, "127.0.0.1", () => console.log(`The samples are at http://127.0.0.1:${server.address().port}/`));
  [SamplesFolder, ...FindSubpaths().map((folder) => path.join(Root, folder))].forEach(Watch);
}

Start();
