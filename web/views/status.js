// The state of the page, and the line that tells it.
import { one, setText } from "../dom.js";

/** @typedef {"loading" | "busy" | "ready" | "invalid" | "failed"} State */
/** @typedef {import("../engine/replies.js").Fault | "calculation"} Fault */

const BROWSERS = "Open it in a current Chrome, Edge, Firefox or Safari.";
const KEPT = "Your inputs are kept.";
/** @type {Record<Fault, string>} */
const FAULTS = {
  old: `This browser is too old to run the calculator. ${BROWSERS}`,
  turnedOff:
    "The calculator needs WebAssembly, which is turned off in this browser. A strict security " +
    "setting does that, such as Edge's “Enhance your security on the web”. Turn WebAssembly back " +
    "on, or use another browser.",
  unsupported: `The calculator could not start in this browser. ${BROWSERS}`,
  damaged: "This file is damaged or incomplete. Get a fresh copy, or build it again.",
  died: `The calculator stopped. ${KEPT} Change one, or try again.`,
  hung: `The calculator stopped answering. ${KEPT} Change one, or try again.`,
  calculation: `The calculation failed on these inputs. ${KEPT} Please report it, with the link.`,
};
const PAGE_FAILED =
  "The page failed, so figures may be missing. Reload it: its address keeps your inputs. If it " +
  "fails again, use a current Chrome, Edge, Firefox or Safari, and report this with the link.";
const STAGES = {
  reading: { share: 0.25, text: "Starting the calculator. You can type now." },
  python: { share: 0.7, text: "Starting the field solver." },
};
// For a page on file://, WebKit says only "Script error.", whoever threw it.
const HIDES_OUR_OWN = location.protocol === "file:" && navigator.vendor.startsWith("Apple");

/** What a script of ours threw. It stands until the next edit, so that no later answer hides it. */
let thrown = "";

/**
 * @param {State} state
 * @param {string} [text]
 */
export function showState(state, text = "") {
  one("main").dataset.state = thrown ? "failed" : state;
  setText(one("#status"), thrown ? `${PAGE_FAILED} (${thrown})` : text);
}

/**
 * Shows an exception that went through a script of this page. A browser's extension has its own.
 * @param {unknown} error
 * @param {string} [file] Where it was thrown, if that is known.
 */
function showThrown(error, file = "") {
  const trail = `${file} ${/** @type {Error | undefined} */ (error)?.stack}`;
  const mayBeOurs = HIDES_OUR_OWN && error === "Script error.";
  if (!mayBeOurs && !trail.includes(location.href.split("#")[0])) return;
  thrown = String(error).slice(0, 200) || "no message";
  showState("failed");
}

export function forgetThrown() {
  thrown = "";
}

addEventListener("error", ({ error, message, filename }) => {
  // Browsers report this as an error, though it only puts off a resize by a frame.
  if (!message.startsWith("ResizeObserver loop")) showThrown(error ?? message, filename);
});
addEventListener("unhandledrejection", ({ reason }) => showThrown(reason));

/** @param {"reading" | "python"} stage */
export function showLoading(stage) {
  one("#starting").setAttribute("value", String(STAGES[stage].share));
  showState("loading", STAGES[stage].text);
}

/**
 * @param {Fault} fault
 * @param {string} [detail]
 */
export function showFault(fault, detail = "") {
  if (detail) console.error(detail);
  showState("failed", FAULTS[fault]);
  one("#retry").hidden = fault !== "died" && fault !== "hung";
}

/** @param {string} text Something that happened, which stays until the next edit. */
export const showNotice = (text) => setText(one("#notice"), text);
