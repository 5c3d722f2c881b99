// What the generated loader provides to the scripts in www/.

declare const wasm_bindgen: {
  (options: { module_or_path: WebAssembly.Module }): Promise<WebAssembly.Exports>;
  initSync(options: { module: WebAssembly.Module }): WebAssembly.Exports;
  start_page(spawn: () => Worker, pack: (stored: string) => Promise<string>): void;
  start_worker(early: unknown[]): Promise<void>;
  query(json: string): Promise<string>;
  state(): string;
};
