// The worker. Its first message is the first compiled module, which links the second to answer all further messages.
"use strict";

if (typeof document === "undefined") {
  self.onmessage = (/** @type {MessageEvent<WebAssembly.Module>} */ event) => {
    linkage.first = wasm_bindgen.initSync({ module: event.data });
    // The page fetches and compiles the rest once, for both.
    linkage.rest = () =>
      new Promise((resolve, reject) => {
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = ({ data }) => (data ? resolve(data) : reject(new Error("the page has no second module")));
        self.postMessage("rest", { transfer: [port2] });
      });
    /** @type {unknown[]} */
    const early = [];
    self.onmessage = ({ data }) => early.push(data);
    wasm_bindgen.start_worker(early).catch(reportError);
  };
}
