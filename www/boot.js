// Loads the first wasm module, starts the page, and publishes `window.braidscope`.
"use strict";

(() => {
  if (typeof document === "undefined") return;

  /** The smallest module that uses a SIMD128 type: one function type returning v128. */
  const SIMD_PROBE = new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123]);
  const script = /** @type {HTMLScriptElement} */ (document.currentScript);

  /**
   * Where the program's parts come from.
   * @typedef {object} Source
   * @property {Uint8Array<ArrayBuffer>} wasm
   * @property {() => Promise<Uint8Array<ArrayBuffer>>} rest The second module.
   * @property {string} worker The address of this script.
   * @property {() => Promise<Uint8Array>} shell The single file, up to its data blocks.
   * @property {boolean} keep Whether to keep the site for use offline.
   */

  /** @returns {Promise<Source>} */
  async function fromSite() {
    if (location.protocol === "file:") {
      throw new Error("this copy needs a web server; `braidscope site DIR --single-file` writes one that does not");
    }
    /** @param {string} ending */
    async function part(ending) {
      const response = await fetch(script.src.replace(/js$/, ending));
      if (!response.ok) throw new Error(`its program could not be fetched (status ${response.status})`);
      return { bytes: new Uint8Array(await response.arrayBuffer()), headers: response.headers };
    }
    // Not compileStreaming: some static hosts send wasm with the wrong media type.
    const { bytes, headers } = await part("wasm");
    // `braidscope serve` says no-store, since its port may be another program's tomorrow.
    const keep = !headers.get("Cache-Control")?.includes("no-store");
    const later = (/** @type {string} */ ending) => async () => (await part(ending)).bytes;
    return { wasm: bytes, rest: later("rest.wasm"), worker: script.src, shell: later("txt"), keep };
  }

  /** @returns {Promise<Source>} */
  async function fromSingleFile() {
    // The data blocks come after this script.
    await new Promise((resolve) => document.addEventListener("DOMContentLoaded", resolve));
    /** @param {string} name */
    function block(name) {
      const text = document.getElementById(`braidscope-${name}`)?.textContent;
      if (!text) throw new Error("this file is cut short");
      const binary = atob(text);
      const bytes = new Uint8Array(binary.length);
      for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
      return bytes;
    }
    const worker = URL.createObjectURL(new Blob([script.text], { type: "text/javascript" }));
    return { wasm: block("module"), rest: async () => block("rest"), worker, shell: async () => block("shell"), keep: false };
  }

  /**
   * The single file, laid out as `cli/page.rs` does it.
   * @param {Source} source
   * @param {string} stored The markup of the document to open with.
   */
  async function pack(source, stored) {
    /** @type {(name: string, bytes: Uint8Array) => string} */
    const block = (name, bytes) => {
      let binary = "";
      for (let at = 0; at < bytes.length; at += 8192) binary += String.fromCharCode(...bytes.subarray(at, at + 8192));
      // Spelled out, the tag would end this script where it is inline.
      const tag = "script";
      return `<${tag} type="text/plain" id="braidscope-${name}">${btoa(binary)}</${tag}>\n`;
    };
    const shell = await source.shell();
    const blocks = block("shell", shell) + block("module", source.wasm) + block("rest", await source.rest());
    return `${new TextDecoder().decode(shell)}${blocks}${stored}</body></html>\n`;
  }

  async function keepOffline() {
    try {
      await navigator.serviceWorker.register("service-worker.js", { updateViaCache: "none" });
    } catch {
      // Plain http, a private window or blocked storage: the site still works online.
    }
  }

  /** @param {string} message */
  function showInstead(message) {
    const note = document.createElement("p");
    note.className = "plain";
    note.setAttribute("role", "alert");
    note.textContent = message;
    document.getElementById("app")?.replaceChildren(note);
  }

  /**
   * Keeps the first success of `make`. After a failure, the next call tries again.
   * @template T
   * @param {() => Promise<T>} make
   * @returns {() => Promise<T>}
   */
  function once(make) {
    /** @type {Promise<T> | undefined} */
    let kept;
    return () =>
      (kept ??= make().catch((problem) => {
        kept = undefined;
        throw problem;
      }));
  }

  /** @returns {Promise<void>} */
  async function start() {
    if (typeof WebAssembly !== "object" || !WebAssembly.validate(SIMD_PROBE)) {
      throw new Error("it needs WebAssembly with SIMD, as in Chrome 91, Firefox 89, Safari 16.4 or later");
    }
    const source = await (script.src ? fromSite() : fromSingleFile());
    const module = await WebAssembly.compile(source.wasm);
    linkage.first = await wasm_bindgen({ module_or_path: module });
    /** @type {WebAssembly.Module | undefined} The page has linked it by the time that it wants a worker. */
    let rest;
    linkage.rest = once(async () => (rest = await WebAssembly.compile(await source.rest())));
    const spawn = () => {
      const worker = new Worker(source.worker);
      worker.postMessage([module, rest]);
      return worker;
    };
    wasm_bindgen.start_page(spawn, (stored) => pack(source, stored));
    window.braidscope = {
      query: async (query) => JSON.parse(await wasm_bindgen.query(JSON.stringify(query) ?? "null")),
      state: () => JSON.parse(wasm_bindgen.state()),
    };
    if (source.keep) keepOffline();
  }

  const started = start();
  started.catch((/** @type {Error} */ problem) => showInstead(`Braidscope cannot start: ${problem.message}.`));

  // The page around a frame may ask queries from any origin: an answer depends on nothing but its query.
  window.addEventListener("message", async ({ source, data, ports: [port] }) => {
    if (source !== window.parent || !port || data?.braidscope !== "query") return;
    const failure = (/** @type {Error} */ { message }) => ({ error: { message, span: null, hint: null } });
    port.postMessage(await started.then(() => window.braidscope.query(data.query)).catch(failure));
  });
})();
