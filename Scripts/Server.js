// A web server on a free loopback port, for files held in memory.
const { once } = require("node:events");
const http = require("node:http");
const path = require("node:path");

const ContentTypes = {
  ".css": "text/css",
  ".js": "text/javascript",
  ".json": "application/json",
  ".svg": "image/svg+xml",
  ".txt": "text/plain",
};

async function StartServer() {
  const files = new Map([["/favicon.ico", { body: "", headers: { "content-type": "image/x-icon" } }]]);
  const server = http.createServer((request, response) => {
    const [route] = request.url.split("?");
    const file = files.get(route);
    if (!file) return response.writeHead(404).end(`Nothing is served at ${route}.`);
    response.setHeader("content-type", `${ContentTypes[path.extname(route)] ?? "text/html"}; charset=utf-8`);
    response.setHeader("cache-control", "no-store");
    response.writeHead(200, file.headers).end(file.body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");

  return {
    /** Serves `body` at `route`, typed by the route's extension (HTML if it has none), and returns its address. */
    Serve(route, body, headers = {}) {
      files.set(route, { body, headers });
      return `http://127.0.0.1:${server.address().port}${route}`;
    },
    Close() {
      server.close();
      server.closeAllConnections();
    },
  };
}

module.exports = { StartServer };
