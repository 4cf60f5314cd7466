// `npm test`: the tests that need no browser, run against the library's source.
module.exports = {
  testEnvironment: "jsdom",
  modulePathIgnorePatterns: ["<rootDir>/dist/"],
  testMatch: ["<rootDir>/Tests/**/*.test.ts"],
  testPathIgnorePatterns: ["<rootDir>/Tests/Browser/", "<rootDir>/Tests/Package/"],
  // `isolatedModules` in this tsconfig makes ts-jest transpile without checking types.
  transform: {
    "\\.ts$": ["ts-jest", { tsconfig: "<rootDir>/Tests/tsconfig.json" }],
    "[\\\\/]three[\\\\/].+\\.js$": "<rootDir>/Scripts/JestModules.js",
  },
  transformIgnorePatterns: ["/node_modules/(?!three/)"],
  moduleNameMapper: {
    "^three$": "<rootDir>/node_modules/three/build/three.module.js",
    "^lithium-ts$": "<rootDir>/index.ts",
    "^lithium-ts/(\\w+)$": "<rootDir>/$1/index.ts",
  },
};
