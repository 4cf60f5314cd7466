// The browsers of this run. It is loaded outside Jest's sandboxes, so one launch serves every test file.
const { once } = require("node:events");
const { LaunchBrowser, RequireExecutable } = require("../../../Scripts/Browsers");
const { LaunchWebKit } = require("../../../Scripts/WebKit");

const launched = new Map();

async function Launch(name) {
  if (name === "webkit") return LaunchWebKit(RequireExecutable(name));
  const browser = await LaunchBrowser(name);
  const endpoint = browser.wsEndpoint();
  await browser.disconnect();
  // `browser.close()` does nothing to a Firefox that it has disconnected from. Puppeteer deletes the profile on exit.
  const child = browser.process();
  return { endpoint, Close: async () => child.kill("SIGINT") && once(child, "exit") };
}

/** Starts the browser if it is not running yet, and returns the address to connect to. */
async function EndpointOf(name) {
  if (!launched.has(name)) launched.set(name, Launch(name));
  return (await launched.get(name)).endpoint;
}

async function CloseAll() {
  const all = [...launched.values()];
  launched.clear();
  await Promise.allSettled(all.map((launch) => launch.then(({ Close }) => Close())));
}

module.exports = { EndpointOf, CloseAll };
