// `npm run test:package`: installs the package outside the checkout and uses it there.
const { Root } = require("../../Scripts/Library");
const { transform, modulePathIgnorePatterns } = require("../../jest.config");

module.exports = {
  rootDir: Root,
  testMatch: ["<rootDir>/Tests/Package/*.test.ts"],
  testTimeout: 600_000,
  verbose: true,
  transform,
  modulePathIgnorePatterns,
};
