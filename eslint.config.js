import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["target", "test-results"] },
  js.configs.recommended,
  {
    files: ["www/*.js"],
    languageOptions: {
      sourceType: "script",
      globals: { ...globals.browser, wasm_bindgen: "readonly" },
    },
  },
  { files: ["www/boot.js", "www/worker.js"], languageOptions: { globals: { linkage: "readonly" } } },
  { ignores: ["www/*.js"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
