import { builtinModules } from "node:module";
import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

const NODE_ONLY = {
  regex: `^(node:.*|${builtinModules.filter((name) => !name.includes("/")).join("|")})($|/)`,
  message: "A library must run in a browser too.",
};
const NOT_CORE = {
  regex: "^@atsg/(?!core($|/))",
  message: "A library may depend on @atsg/core, and on no other package of ours.",
};
const NOT_TOOLKIT = {
  regex: "^@atsg/(views|bench|web)($|/)",
  message: "The toolkit knows nothing of pages or of the apps.",
};
const NOT_VIEWS = {
  regex: "^@atsg/(milp|easg|o2uct|reroute|bench|web)($|/)",
  message: "Views draw an answer. They know no solver and no app.",
};
const NOT_APP = {
  regex: "^@atsg/(?!(core|toolkit|views)($|/))",
  message: "An app reaches games and solvers through @atsg/toolkit.",
};
const BY_PATH = {
  regex: "^(\\.\\./)+(.*/)?(src|dist)/",
  message: "Import another package by its name.",
};

/** Rules against importing what matches a pattern; ESLint's own rule overlooks `import()`. */
const forbid = (...patterns) => ({
  "no-restricted-imports": ["error", { patterns }],
  "no-restricted-syntax": [
    "error",
    ...patterns.map(({ regex, message }) => ({
      selector: `ImportExpression[source.value=/${regex.replaceAll("/", "\\x2F")}/]`,
      message,
    })),
  ],
});

export default defineConfig(
  { ignores: ["**/dist/", "**/.turbo/", "reference/"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { files: ["**/*.{js,mjs}"], languageOptions: { globals: globals.node } },
  {
    files: ["{packages,apps}/*/src/**/*.{ts,tsx}", "benchmarks/*.ts"],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      ...forbid(BY_PATH),
    },
  },
  {
    files: ["packages/*/src/**/*.{ts,tsx}"],
    rules: { "no-console": "error", ...forbid(BY_PATH, NOT_CORE, NODE_ONLY) },
  },
  {
    // AssemblyScript, which its own compiler checks. It has 64-bit integers, and its namespaces hold the kernel's globals.
    files: ["packages/*/kernel/**/*.ts", "packages/core/kernels/*.ts"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": "error",
      "@typescript-eslint/no-namespace": "off",
      "no-loss-of-precision": "off",
      "prefer-const": "off",
    },
  },
  { files: ["packages/toolkit/src/**/*.ts"], rules: forbid(BY_PATH, NOT_TOOLKIT, NODE_ONLY) },
  { files: ["packages/views/src/**/*.{ts,tsx}"], rules: forbid(BY_PATH, NOT_VIEWS, NODE_ONLY) },
  { files: ["apps/*/src/**/*.{ts,tsx}"], rules: forbid(BY_PATH, NOT_APP) },
  { files: ["apps/web/src/**/*.{ts,tsx}"], rules: forbid(BY_PATH, NOT_APP, NODE_ONLY) },
);
