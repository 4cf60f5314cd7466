import { once } from "node:events";
import { createServer } from "node:http";

// A cross-origin isolated page gets a timer with steps of 5 µs instead of 100 µs.
const isolation = { "Cross-Origin-Opener-Policy": "same-origin", "Cross-Origin-Embedder-Policy": "require-corp" };

/** Starts a loopback server for text held in memory. `Add(type, text)` returns the text's URL. */
export async function StartServer() {
  const files = new Map();
  const server = createServer((request, response) => {
    const file = files.get(request.url);
    if (!file) return response.writeHead(404).end();
    response.writeHead(200, { ...isolation, "Content-Type": `${file.type}; charset=utf-8` }).end(file.text);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");

  return {
    Add(type, text) {
      const path = `/${files.size}`;
      files.set(path, { type, text });
      return `http://127.0.0.1:${server.address().port}${path}`;
    },
    Close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
