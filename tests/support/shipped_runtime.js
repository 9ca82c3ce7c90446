// Usage: node shipped_runtime.js SCRIPT [PACKAGE_FOLDER...]
// Runs a Python script in the very runtime that the page embeds, with tests/ at /tests.
import { readFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { loadPyodide } from "pyodide";
import { unpack } from "../../web/worker/unpack.js";

const [script, ...packages] = process.argv.slice(2);
const pyodide = await loadPyodide({
  indexURL: resolve("node_modules/pyodide"),
  stdLibURL: resolve(".cache/runtime/python_stdlib.zip"),
  env: { PYTHONDONTWRITEBYTECODE: "1", SHARE: process.env.SHARE ?? "0/1" },
});
for (const name of ["package", "numpy"]) {
  unpack(pyodide, new Uint8Array(readFileSync(`.cache/runtime/${name}.files`)));
}
pyodide.mountNodeFS("/tests", resolve("tests"));
pyodide.FS.writeFile("/index.html", readFileSync("index.html"));
pyodide.FS.mkdirTree("/lent");
pyodide.FS.mkdirTree("/lent/page_build");
pyodide.mountNodeFS("/lent/page_build", resolve("py/page_build"));
pyodide.FS.writeFile("/lent/stdlib.zip", readFileSync("node_modules/pyodide/python_stdlib.zip"));
for (const path of packages) {
  if (path.endsWith(".py")) pyodide.FS.writeFile(`/lent/${basename(path)}`, readFileSync(path));
  else pyodide.mountNodeFS(`/lent/${basename(path)}`, path);
}
process.exit(pyodide.runPython(readFileSync(script, "utf8")) ?? 0);
