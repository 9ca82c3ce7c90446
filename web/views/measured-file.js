// The analyser's file: choosing it, dropping it, and handing it to the engine.
import { one } from "../dom.js";
import { PREPARED } from "../engine/prepared.js";

const chooser = /** @type {HTMLInputElement} */ (one("#file"));
/** Counts the files that were chosen, and those that the engine was given. */
export const turns = { chosen: 0, attached: 0 };

export const chosenFile = () => chooser.files?.[0];

/** @param {File} [file] With none, the one that was chosen is removed. */
export function chooseFile(file) {
  const only = new DataTransfer();
  if (file) only.items.add(file);
  chooser.files = only.files;
  chooser.dispatchEvent(new Event("change"));
}

/**
 * @param {import("../engine/engine.js").Engine} engine
 * @param {() => void} changed
 */
export function prepareFile(engine, changed) {
  async function take() {
    const [file, turn] = [chosenFile(), ++turns.chosen];
    one("#forget-file").hidden = !file;
    changed();
    // One byte past the limit is enough for the package to refuse it. A folder reads as empty.
    const content = await file
      ?.slice(0, PREPARED.most_bytes + 1)
      .arrayBuffer()
      .catch(() => new ArrayBuffer(0));
    if (turn !== turns.chosen) return;
    engine.attach(content ?? null);
    turns.attached = turn;
    changed();
  }

  one("#bench").addEventListener("toggle", changed);
  chooser.addEventListener("change", take);
  // Choosing the same name again is a "cancel", though the file may have been saved afresh.
  chooser.addEventListener("cancel", take);
  one("#forget-file").addEventListener("click", () => {
    chooser.focus();
    chooseFile();
  });
  addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
  });
  addEventListener("drop", (event) => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    one("main").toggleAttribute("data-started", true);
    one("#bench").setAttribute("open", "");
    one("#bench").scrollIntoView();
    chooseFile(event.dataTransfer.files[0]);
  });
}
