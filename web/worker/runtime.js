// In the worker: starts Pyodide from the embedded files, each inflated as its parts arrive.
import { unpack } from "./unpack.js";

/** @typedef {{asset: string, text: string, last: boolean}} Part */

// Never contacted: the fetch below answers for it.
const BASE = "https://embedded.invalid/";

/** @type {Map<string, {writer: WritableStreamDefaultWriter, response: Response}>} */
const assets = new Map();

/** @param {string} name */
function asset(name) {
  let entry = assets.get(name);
  if (!entry) {
    const { readable, writable } = new DecompressionStream("gzip");
    // Only the WebAssembly compiler looks at the type.
    const response = new Response(readable, { headers: { "Content-Type": "application/wasm" } });
    entry = { writer: writable.getWriter(), response };
    assets.set(name, entry);
  }
  return entry;
}

/**
 * Rejects if the part is damaged.
 * @param {Part} part
 */
export async function receive({ asset: name, text, last }) {
  const { writer } = asset(name);
  await Promise.all([writer.write(fromBase64(text)), last && writer.close()]);
}

/** @param {string} text */
function fromBase64(text) {
  if (Uint8Array.fromBase64) return Uint8Array.fromBase64(text);
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

/** @param {string} name */
async function bytes(name) {
  return new Uint8Array(await asset(name).response.arrayBuffer());
}

/**
 * A module that bundle.js made into a script. Importing it from a data: URL is much slower,
 * and on file:// a blob: URL is refused.
 * @param {string} name
 */
async function evaluate(name) {
  return new Function(`"use strict";${await asset(name).response.text()};return exported`)();
}

/** Starts Python. `serve` is the package's door; it can solve the field after `loadNumpy`. */
export async function startPython() {
  // Compiling starts now, while Pyodide's JavaScript is still being read.
  const compiled = WebAssembly.compileStreaming(asset("pyodide.asm.wasm").response);
  const packaged = bytes("package.files");
  const fetchAsset = async (/** @type {unknown} */ url) =>
    asset(String(url).slice(BASE.length)).response;
  Object.assign(globalThis, { fetch: fetchAsset });
  // Pyodide only logs a failure to instantiate, and then waits for ever.
  const refused = new Promise((_, reject) => {
    WebAssembly.instantiateStreaming = async (_response, imports) => {
      const started = compiled.then(async (module) => ({
        module,
        instance: await WebAssembly.instantiate(module, imports),
      }));
      started.catch(reject);
      return started;
    };
  });

  const [loader, core] = await Promise.all(["pyodide.js", "pyodide.asm.js"].map(evaluate));
  const loading = loader.loadPyodide({
    indexURL: BASE,
    createPyodideModule: core.default,
  });
  /** @type {import("pyodide").PyodideAPI} */
  const pyodide = await Promise.race([loading, refused]);
  unpack(pyodide, await packaged);
  const { serve } = pyodide.pyimport("wire_microstrip._page.door");
  return {
    /** @type {(request: string, file: ArrayBuffer | null) => import("pyodide/ffi").PyGenerator} */
    serve(request, file) {
      if (!file) return serve(request);
      const content = pyodide.toPy(new Uint8Array(file));
      const steps = serve(request, content);
      content.destroy();
      return steps;
    },
    async loadNumpy() {
      unpack(pyodide, await bytes("numpy.files"));
      pyodide.pyimport("numpy").destroy();
    },
  };
}
