// Starts WebKitGTK's WebDriver server. WebKitGTK has no headless mode, so it gets an X server of its own.
const { spawn } = require("node:child_process");
const { once } = require("node:events");
const fs = require("node:fs");
const net = require("node:net");
const os = require("node:os");
const path = require("node:path");
const { setTimeout: Sleep } = require("node:timers/promises");

/** The X server's own pointer rests in the middle, so a window has the quarter beyond that to itself. */
const Screen = { width: 3200, height: 2400 };

/** Two presses at one point within this many milliseconds are a double click. */
const DoubleClickTime = 250;

const GtkFiles = {
  "settings.ini": `[Settings]\ngtk-double-click-time=${DoubleClickTime}\n`,
  // The browser's toolbar would keep its window wider than a phone.
  "gtk.css": "button, entry { margin-right: -200px; }\n",
};

async function FindFreePort() {
  const server = net.createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

async function StartDisplay(children) {
  const options = ["-displayfd", "3", "-screen", "0", `${Screen.width}x${Screen.height}x24`, "-nolisten", "tcp"];
  const child = spawn("Xvfb", [...options, "-noreset"], { stdio: ["ignore", "ignore", "ignore", "pipe"] });
  children.push(child);
  const ended = once(child, "exit").catch(() => {});
  const [number] = (await Promise.race([once(child.stdio[3], "data"), ended.then(() => {})])) ?? [];
  if (!number) throw new Error("WebKit needs Xvfb, which did not start. On Debian, install the package xvfb.");
  return `:${String(number).trim()}`;
}

async function WaitForDriver(child, endpoint) {
  for (const deadline = Date.now() + 60_000; child.exitCode === null && Date.now() < deadline; await Sleep(50)) {
    if (await fetch(`${endpoint}/status`).catch(() => false)) return;
  }
  throw new Error("WebKitWebDriver did not start.");
}

/** Returns the address of the WebDriver server, and a function that stops it. */
async function LaunchWebKit(executable) {
  const children = [];
  const home = fs.mkdtempSync(path.join(os.tmpdir(), "lithium-webkit-"));
  const Close = () => {
    process.off("exit", Close);
    for (const child of children) child.kill();
    fs.rmSync(home, { recursive: true, force: true, maxRetries: 3 });
  };
  process.on("exit", Close);

  fs.mkdirSync(path.join(home, "gtk-3.0"));
  for (const [name, text] of Object.entries(GtkFiles)) fs.writeFileSync(path.join(home, "gtk-3.0", name), text);
  const env = {
    ...process.env,
    DISPLAY: await StartDisplay(children),
    GDK_BACKEND: "x11",
    XDG_CONFIG_HOME: home,
    XDG_CACHE_HOME: home,
    XDG_DATA_HOME: home,
    NO_AT_BRIDGE: "1",
    // With no graphics card, compositing only costs time.
    WEBKIT_DISABLE_COMPOSITING_MODE: "1",
  };
  const port = await FindFreePort();
  const driver = spawn(executable, ["--host=127.0.0.1", `--port=${port}`], { env, stdio: "ignore" });
  children.push(driver);
  const endpoint = `http://127.0.0.1:${port}`;
  await WaitForDriver(driver, endpoint);
  return { endpoint, Close };
}

module.exports = { DoubleClickTime, LaunchWebKit, Screen };
