// The browsers of this run. It is loaded outside Jest's sandboxes, so one launch serves every test file.
const { once } = require("node:events");
const { LaunchBrowser } = require("../../../Scripts/Browsers");

const launched = new Map();

async function Launch(name) {
  const browser = await LaunchBrowser(name);
  const endpoint = browser.wsEndpoint();
  await browser.disconnect();
  return { child: browser.process(), endpoint };
}

/** Starts the browser if it is not running yet, and returns the address to connect to. */
async function EndpointOf(name) {
  if (!launched.has(name)) launched.set(name, Launch(name));
  return (await launched.get(name)).endpoint;
}

// `browser.close()` does nothing to a Firefox that it has disconnected from. Puppeteer deletes the profile on exit.
async function Close({ child }) {
  if (child.kill("SIGINT")) await once(child, "exit");
}

async function CloseAll() {
  const all = [...launched.values()];
  launched.clear();
  await Promise.allSettled(all.map((launch) => launch.then(Close)));
}

module.exports = { EndpointOf, CloseAll };
