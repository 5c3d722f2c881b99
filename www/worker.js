// The worker. Its first message holds both compiled modules, which then answer all further messages.
"use strict";

if (typeof document === "undefined") {
  self.onmessage = (/** @type {MessageEvent<WebAssembly.Module[]>} */ { data: [first, rest] }) => {
    linkage.first = wasm_bindgen.initSync({ module: first });
    linkage.rest = async () => rest;
    /** @type {unknown[]} */
    const early = [];
    self.onmessage = ({ data }) => early.push(data);
    wasm_bindgen.start_worker(early).catch(reportError);
  };
  // The page hears an error, and would otherwise wait for ever.
  self.addEventListener("messageerror", () => reportError(new Error("a message from the page could not be read")));
}
