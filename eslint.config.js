const js = require("@eslint/js");
const { defineConfig, globalIgnores } = require("eslint/config");
const globals = require("globals");
const typescript = require("typescript-eslint");
const { Floors } = require("./Scripts/Library");

module.exports = defineConfig(
  globalIgnores(["**/dist/", "coverage/"]),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    linterOptions: { reportUnusedDisableDirectives: "error" },
    rules: {
      "no-eval": "error",
      "no-new-func": "error",
      "no-extend-native": "error",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", varsIgnorePattern: "^_" }],
    },
  },
  {
    // The library's source is for reading. Saving bytes is the job of the build and of an app's minifier.
    files: Floors.flat().map((folder) => `${folder}/**`),
    rules: {
      "no-cond-assign": ["error", "always"],
      "no-sequences": ["error", { allowInParentheses: false }],
      "no-void": ["error", { allowAsStatement: true }],
      "no-restricted-syntax": [
        "error",
        {
          selector:
            "AssignmentExpression:not(ExpressionStatement > *, ForStatement > *, ArrowFunctionExpression > *, AssignmentExpression > *)",
          message: "Give an assignment a statement of its own.",
        },
      ],
    },
  },
  {
    files: ["**/*.{js,cjs,mjs,jsx}"],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
  {
    // Tests pass wrong types on purpose, and read a value only to depend on it.
    files: ["Tests/**", "Benchmarks/**"],
    rules: { "@typescript-eslint/no-explicit-any": "off", "@typescript-eslint/no-unused-expressions": "off" },
  },
  {
    // A type test is a declaration that has to compile, or must not.
    files: ["Tests/Types/**"],
    rules: {
      "@typescript-eslint/no-unused-vars": "off",
      "@typescript-eslint/ban-ts-comment": ["error", { "ts-expect-error": false }],
    },
  },
);
