import js from "@eslint/js";
import globals from "globals";

const WRITES_MARKUP = ["innerHTML", "outerHTML", "insertAdjacentHTML", "setHTMLUnsafe", "write", "srcdoc"];

export default [
  { ignores: ["compiler/cli/playground/vendor/libraries.js"] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.browser },
    rules: {
      eqeqeq: "error",
      "no-eval": "error",
      "no-var": "error",
      "prefer-const": "error",
      "no-restricted-properties": ["error", ...WRITES_MARKUP.map((property) => ({ property }))],
    },
  },
  {
    files: ["tests/browser/*.js", "compiler/cli/playground/vendor/bundle.js"],
    languageOptions: { globals: globals.node },
  },
];
