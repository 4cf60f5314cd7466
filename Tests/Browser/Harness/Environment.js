// Tells a test file where its browser is. The file connects by itself: objects from a Puppeteer outside its sandbox
// would have foreign prototypes, which both `toStrictEqual` and Puppeteer's own serializer refuse.
const { TestEnvironment } = require("jest-environment-node");
const { EndpointOf } = require("./Launched");

module.exports = class BrowserEnvironment extends TestEnvironment {
  async setup() {
    await super.setup();
    this.global.__ENDPOINT__ = await EndpointOf(this.global.__BROWSER__);
  }

  /** A test that stops only because WebKit's driver lacks something has neither passed nor failed. */
  handleTestEvent({ name, test }) {
    if (name !== "test_done" || test.errors.length !== 1) return;
    if ([test.errors[0]].flat()[0]?.name === "Unsupported") Object.assign(test, { errors: [], status: "skip" });
  }
};
