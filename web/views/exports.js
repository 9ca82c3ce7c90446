// The export buttons: files from the package, the link, the printout, and a copy of this page.

import { all, html, one, setText } from "../dom.js";
import { fileRead, parts } from "../engine/assets.js";
import { settledInputs } from "../form/fields.js";
import { toFragment } from "../form/link.js";
import { pristine } from "../pristine.js";
import { chosenFile } from "./measured-file.js";
import { sentences, showRefusal } from "./section.js";
import { showNotice } from "./status.js";

const FIELDS = ["length", "export_start", "export_stop", "export_points"];
/** Files wait their turn, since a request would replace an earlier one for the same task. */
let lastExport = Promise.resolve();
const SHEET_IS_BUSY = `main:is([data-state="loading"], [data-state="busy"]),
  main[data-state="ready"] :is(#choke, #what_if, #measurement) progress:not([hidden])`;
let isWaitingToPrint = false;
const NO_FILE = "The copy leaves out the analyser's file";

/**
 * Under the buttons of which one was pressed.
 * @param {HTMLElement} button
 * @param {string} text
 */
const say = (button, text) => setText(one(".sent", button.closest(".files") ?? document), text);

export function clearExportMessages() {
  showRefusal("exports", FIELDS, { errors: {} });
  for (const status of all(".sent")) setText(status, "");
}

/**
 * @param {HTMLElement} button
 * @param {string} name
 * @param {BlobPart[]} content
 * @param {string} [holds] What it holds, or leaves out.
 */
function download(button, name, content, holds = "") {
  // Not text/plain, to which some browsers add .txt.
  const href = URL.createObjectURL(new Blob(content, { type: "application/octet-stream" }));
  html("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  say(button, `Sent ${name} to your downloads. ${holds}`.trim());
}

/** A sentence if a copy would lose what the analyser's file shows; else "". A typed notch is kept. */
function lostFit() {
  const main = one("main");
  if (!chosenFile()) return "";
  if (main.hasAttribute("data-fit-doubted")) return `${NO_FILE}, and so the doubt that it raises.`;
  if (main.matches("[data-finding]:not([data-fit-differs])"))
    return `${NO_FILE}, and so what it shows of the choke.`;
  const isAdopted = main.matches("[data-fit]:not([data-fit-differs])");
  return isAdopted ? "" : `${NO_FILE}, and its fit counts there only if you adopt it first.`;
}

/** @param {KeyboardEvent} event */
function noteBrowsersSave({ key, ctrlKey, metaKey }) {
  if (!(ctrlKey || metaKey) || key !== "s" || !lostFit()) return;
  showNotice(lostFit());
  one("#notice").scrollIntoView({ block: "nearest" });
}

async function savePage() {
  const copy = /** @type {HTMLElement} */ (pristine.cloneNode(true));
  copy.dataset.design = toFragment(await settledInputs());
  const markup = copy.outerHTML;
  const end = markup.lastIndexOf("</body>");
  await fileRead;
  const runtime = parts().map(({ outerHTML }) => `${outerHTML}\n`);
  download(
    one("#save-page"),
    "wire-microstrip.html",
    ["<!doctype html>\n", markup.slice(0, end), ...runtime, markup.slice(end)],
    lostFit(),
  );
}

/** On a slow machine, a sheet that was taken at once would have the figures of earlier inputs. */
async function printWhenComputed() {
  const button = one("#print");
  if (isWaitingToPrint) return;
  isWaitingToPrint = true;
  say(button, "Computing…");
  while (all(SHEET_IS_BUSY).length) await new Promise((resume) => setTimeout(resume, 100));
  isWaitingToPrint = false;
  say(button, "");
  print();
}

async function copyLink() {
  const link = `${location.href.split("#")[0]}#${toFragment(await settledInputs())}`;
  const tell = (/** @type {string} */ lead) =>
    say(one("#copy-link"), `${lostFit()} ${lead}: ${link}`.trim());
  try {
    await navigator.clipboard.writeText(link);
    tell("Copied");
  } catch {
    tell("Copy this link");
  }
}

/**
 * @param {import("../engine/engine.js").Engine} engine
 * @param {HTMLElement} button
 */
async function exportFile(engine, button) {
  if (!engine.running)
    return say(button, "The calculator is not running: see the top of the page.");
  say(button, "Computing…");
  const inputs = { ...(await settledInputs()), format: button.dataset.format ?? "" };
  lastExport = lastExport.then(() => computeAndSend(engine, button, inputs));
}

/**
 * Resolves once the file has been sent, or refused.
 * @param {import("../engine/engine.js").Engine} engine
 * @param {HTMLElement} button
 * @param {import("../engine/engine.js").Inputs} inputs
 * @returns {Promise<void>}
 */
function computeAndSend(engine, button, inputs) {
  const task = /** @type {import("../engine/replies.js").FileTask} */ (button.dataset.export);
  return new Promise((done) => {
    say(button, "Computing…");
    engine.ask(task, inputs, 3, {
      result(file) {
        done();
        clearExportMessages();
        download(button, file.name, [file.text], file.holds);
      },
      refusal(refusal) {
        done();
        const hasFields = button.closest("#exports");
        if (hasFields) showRefusal("exports", FIELDS, refusal);
        say(button, `Nothing was exported. ${hasFields ? "" : sentences(refusal.errors)}`);
      },
    });
  });
}

/** @param {import("../engine/engine.js").Engine} engine */
export function prepareExports(engine) {
  for (const button of all("[data-export]")) {
    button.addEventListener("click", () => exportFile(engine, button));
  }
  one("#save-page").addEventListener("click", savePage);
  addEventListener("keydown", noteBrowsersSave);
  one("#copy-link").addEventListener("click", copyLink);
  one("#print").addEventListener("click", printWhenComputed);
}
