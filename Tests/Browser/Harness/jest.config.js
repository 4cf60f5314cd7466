// `npm run test:browser`: every test file of Tests/Browser, once in each browser.
const { ChooseBrowsers } = require("../../../Scripts/Browsers");
const { Root } = require("../../../Scripts/Library");
const {
  transform,
  transformIgnorePatterns,
  moduleNameMapper,
  modulePathIgnorePatterns,
} = require("../../../jest.config");

function ChooseBrowsersOrExit() {
  try {
    return ChooseBrowsers();
  } catch (error) {
    console.error(error.message);
    process.exit(1);
  }
}

/** These try the samples and long runs more than the platform, and mostly need downloads or a debugging protocol. */
const NotInWebKit = ["/Tests/Browser/Endurance/", "/Tests/Browser/Samples/(?!Gallery|Small|DataEditor)"];

module.exports = {
  rootDir: Root,
  // Firefox takes one connection at a time, and only one page of a browser has the keyboard.
  maxWorkers: 1,
  testTimeout: 60_000,
  projects: ChooseBrowsersOrExit().map((browser) => ({
    displayName: browser,
    globals: { __BROWSER__: browser },
    rootDir: Root,
    testMatch: ["<rootDir>/Tests/Browser/**/*.test.ts"],
    testPathIgnorePatterns: browser === "webkit" ? NotInWebKit : [],
    testEnvironment: require.resolve("./Environment"),
    transform,
    transformIgnorePatterns,
    moduleNameMapper,
    modulePathIgnorePatterns,
  })),
  globalTeardown: require.resolve("./Teardown"),
};
