// Links the second wasm module, which holds all that the first screen does without (see src/app/rest.rs).
// The build joins this file, the generated loader, boot.js and worker.js into one script, for the page and its worker.
"use strict";

/** The page and the worker each fill this in as they start. */
const linkage = {
  /** @type {WebAssembly.Exports} What the first module exports. */
  first: {},
  /** @type {() => Promise<WebAssembly.Module>} */
  rest: () => Promise.reject(new Error("the program has not started")),
};

/**
 * The generated loader asks by this name for the one import that is not its own: that of the wasm-split library.
 * @returns {WebAssembly.ModuleImports}
 */
// eslint-disable-next-line no-unused-vars -- the generated loader calls it
function require() {
  return {
    /** @type {(callback: number, data: number) => Promise<void>} */
    __wasm_split_load_rest: async (callback, data) => {
      const link = async () => WebAssembly.instantiate(await linkage.rest(), { __wasm_split: linkage.first });
      const linked = await link().then(Boolean, () => false);
      /** @type {WebAssembly.Table} */ (linkage.first.__indirect_function_table).get(callback)(data, linked);
    },
  };
}
