// Usage: node pack_runtime.js FOLDER EXAMPLE_INPUTS MICROPIP_WHEEL WHEEL...
// Installs the wheels with micropip, then has pack_modules.py compile what the page imports.
import { readFileSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { loadPyodide } from "pyodide";

const [folder, exampleInputs, micropipWheel, ...wheels] = process.argv.slice(2);
const source = (/** @type {string} */ name) => readFileSync(new URL(name, import.meta.url));

// Node would quote the line at fault, and Pyodide's one line buries the message.
process.on("uncaughtException", (error) => {
  console.error(String(error));
  process.exit(1);
});

// Pyodide's own guess at its folder drops any parentheses in the path.
const indexURL = resolve("node_modules/pyodide");

// Two interpreters, so that what micropip imports is not taken for what the page needs.
const [installer, packer] = await Promise.all([
  loadPyodide({ indexURL }),
  loadPyodide({
    indexURL,
    env: { PYTHONHASHSEED: "0", PYTHONDONTWRITEBYTECODE: "1", PYTHONPATH: "/stand_ins" },
    async fsInit(FS) {
      FS.mkdirTree("/stand_ins");
      FS.writeFile("/stand_ins/sitecustomize.py", source("stand_ins.py"));
    },
  }),
]);
const sitePackages = installer.pyimport("site").getsitepackages()[0];

installer.unpackArchive(new Uint8Array(readFileSync(micropipWheel)), "wheel", {
  extractDir: sitePackages,
});
for (const wheel of wheels) {
  installer.FS.writeFile(`/tmp/${basename(wheel)}`, readFileSync(wheel));
  await installer.pyimport("micropip").install.callKwargs(`emfs:/tmp/${basename(wheel)}`, {
    deps: false,
  });
}
copy(sitePackages);

packer.FS.writeFile("pack_modules.py", source("pack_modules.py"));
for (const [name, content] of packer.pyimport("pack_modules").pack(exampleInputs).toJs()) {
  writeFileSync(join(folder, name), content);
}
// Pyodide checks its lock file's version, but the page loads no package through it.
const lock = { info: packer.lockfile.info, packages: {} };
writeFileSync(join(folder, "pyodide-lock.json"), JSON.stringify(lock));

/** @param {string} path */
function copy(path) {
  const { FS } = installer;
  if (!FS.isDir(FS.stat(path).mode)) return packer.FS.writeFile(path, FS.readFile(path));
  packer.FS.mkdirTree(path);
  for (const name of FS.readdir(path)) if (!name.startsWith(".")) copy(`${path}/${name}`);
}
