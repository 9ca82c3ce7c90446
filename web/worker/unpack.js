/**
 * Writes an archive from pack_modules.py into site-packages.
 * @param {import("pyodide").PyodideAPI} pyodide
 * @param {Uint8Array} archive
 */
export function unpack(pyodide, archive) {
  const folder = pyodide.pyimport("site").getsitepackages()[0];
  let at = archive.indexOf(10) + 1;
  /** @type {[string, number][]} */
  const index = JSON.parse(new TextDecoder().decode(archive.subarray(0, at)));
  for (const [name, size] of index) {
    const path = `${folder}/${name}`;
    pyodide.FS.mkdirTree(path.slice(0, path.lastIndexOf("/")));
    pyodide.FS.writeFile(path, archive.subarray(at, at + size));
    at += size;
  }
  // Python remembers the folder's listing. invalidate_caches() would import importlib.metadata.
  pyodide.pyimport("sys").path_importer_cache.pop(folder, null);
}
