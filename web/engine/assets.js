// The runtime's files, embedded after the script as numbered parts in hidden elements.
import { all } from "../dom.js";

const LAST_ASSET = "numpy.files";

export const parts = () => all("body > [data-asset]");

/** Resolves once the browser has read the whole file. */
export const fileRead = new Promise((resolve) => addEventListener("DOMContentLoaded", resolve));

/**
 * Hands over each part as soon as the browser has read it. Resolves to whether all were there.
 * @param {(part: import("../worker/runtime.js").Part) => void} send
 */
export async function streamParts(send) {
  let sent = 0;
  const sendRead = (/** @type {HTMLElement[]} */ elements) => {
    for (const { dataset, textContent } of elements.slice(sent)) {
      send({ asset: String(dataset.asset), text: String(textContent), last: dataset.left === "0" });
      sent++;
    }
  };
  // The newest part may still be growing.
  const observer = new MutationObserver(() => sendRead(parts().slice(0, -1)));
  observer.observe(document.body, { childList: true });
  await fileRead;
  observer.disconnect();
  sendRead(parts());
  const last = parts().at(-1)?.dataset;
  return last?.asset === LAST_ASSET && last.left === "0";
}
