import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

const stages = [
  "syntax",
  "names",
  "types",
  "lower",
  "optimise",
  "emit",
  "format",
  "driver",
  "algebra",
  "api",
  "service",
  "codemirror",
  "hosts",
  "lsp",
  "rows",
  "cli",
];

const usingNode = ["hosts", "lsp", "rows"];

const nodeModules = { regex: "^node:", message: "The compiler and runtime also run in browsers." };

const forbidImports = (files, ...patterns) => ({
  files,
  rules: { "no-restricted-imports": ["error", { patterns }] },
});

const stageOrder = stages.slice(0, -1).map((stage, index) =>
  forbidImports([`src/${stage}/**`], ...(usingNode.includes(stage) ? [] : [nodeModules]), {
    regex: `^(\\.\\./)+(${stages.slice(index + 1).join("|")})/`,
    message: "No stage imports a later one.",
  }),
);

// What the stages share. Each of these builds on the ones before it, and knows no stage but syntax.
const layers = ["estree", "ir", "arithmetics", "builtins"];

const backEndOrder = layers.map((layer, index) =>
  forbidImports([`src/${layer}/**`], nodeModules, {
    regex: `^(\\.\\./)+(${[...layers.slice(index + 1), ...stages.slice(1)].join("|")})/`,
    message: "No layer imports a later one.",
  }),
);

export default defineConfig(
  { ignores: ["**/dist/", "coverage/", "test/released/modules/"] },
  js.configs.recommended,
  { files: ["**/*.js"], languageOptions: { globals: { ...globals.node, ...globals.jest } } },
  {
    files: ["examples/loan-app/**", "examples/playground/**", "test/browser/**"],
    languageOptions: { globals: globals.browser },
  },
  {
    files: ["src/**/*.ts", "runtime/**/*.ts"],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/switch-exhaustiveness-check": [
        "error",
        { considerDefaultExhaustiveForUnions: true },
      ],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
    },
  },
  forbidImports(["runtime/**"], nodeModules, {
    regex: "/src/",
    message: "The runtime ships without the compiler.",
  }),
  forbidImports(["src/transcript/**"], {
    regex: "^\\.\\./",
    message: "Transcripts stay apart from the compiler.",
  }),
  forbidImports(["src/diagnostics/**"], nodeModules),
  backEndOrder,
  stageOrder,
);
