import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["**/target/"] },
  // Lessons, exercises and their templates are content, and may be wrong on purpose.
  { ignores: ["lessons/", "exercises/", "**/src/test/resources/", "**/resources/**/skeleton/"] },
  js.configs.recommended,
  {
    rules: {
      curly: "error",
      eqeqeq: "error",
      "no-eval": "error",
      "no-shadow": "error",
      "no-var": "error",
      "prefer-const": "error",
    },
  },
  { files: ["webapp/src/main/webapp/**/*.js"], languageOptions: { globals: globals.browser } },
  {
    files: ["grader/src/main/resources/**/browser/simulated/**/*.js"],
    languageOptions: { globals: globals.browser },
    // Running code is this folder's job. A subclass may need an argument that its parent does not.
    rules: { "no-eval": "off", "no-unused-vars": ["error", { argsIgnorePattern: "^_" }] },
  },
];
