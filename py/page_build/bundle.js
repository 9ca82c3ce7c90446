// Usage: node bundle.js FOLDER
// Writes main.js, with the worker inside it, style.css, and Pyodide's two modules as scripts.
import { build } from "esbuild";

/** @type {import("esbuild").BuildOptions} */
const options = { bundle: true, minify: true, legalComments: "none", target: "es2020" };

const worker = await build({
  ...options,
  entryPoints: ["web/worker/worker.js"],
  format: "esm",
  write: false,
});
await build({
  ...options,
  entryPoints: { main: "web/main.js", style: "web/styles/style.css" },
  outdir: process.argv[2],
  define: { WORKER_SOURCE: JSON.stringify(worker.outputFiles[0].text) },
});
// Names are kept, since Pyodide evaluates code from NumPy's libraries in its own scope.
await build({
  entryPoints: ["node_modules/pyodide/pyodide.mjs", "node_modules/pyodide/pyodide.asm.mjs"],
  outdir: process.argv[2],
  format: "iife",
  globalName: "exported",
  minifyWhitespace: true,
  define: { "import.meta.url": '"https://embedded.invalid/"' },
});
