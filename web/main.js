// Joins the form to the engine: every edit marks the figures old and asks for new ones.

import { one, setText } from "./dom.js";
import { Engine } from "./engine/engine.js";
import * as form from "./form/fields.js";
import { cancelLinkWrite, fromFragment, writeLink } from "./form/link.js";
import { preparePresets, showPresets } from "./form/presets.js";
import { drawCrossSection } from "./views/drawings/cross-section.js";
import { drawNumberLines } from "./views/drawings/number-lines.js";
import { clearExportMessages, prepareExports } from "./views/exports.js";
import { markStale, showCells, showSteps, showWarnings } from "./views/results.js";
import { redrawSweep, SECTIONS } from "./views/sections.js";
import { showFault, showLoading, showNotice, showState } from "./views/status.js";

/** @typedef {import("./engine/engine.js").Inputs} Inputs */

/** The page as it was read, which is what "Save this page" writes. */
const pristine = /** @type {HTMLElement} */ (document.documentElement.cloneNode(true));
const engine = new Engine({
  stage: showWorking,
  restart(fault) {
    const what = fault === "hung" ? "stopped answering" : "stopped";
    showNotice(`The calculator ${what} and was restarted. Your inputs are kept.`);
    refresh();
  },
  stop: showFault,
});
let linkIsStale = false;
/** The inputs of the main answer that is shown. */
let answered = "";

function showWorking() {
  if (!engine.running || one("main").dataset.state === "invalid") return;
  if (engine.stage === "numpy") showState("busy");
  else showLoading(engine.stage);
}

function edited() {
  showNotice("");
  clearExportMessages();
  showPresets();
  linkIsStale = true;
  if (!one("#retry").hidden) restart();
  else refresh();
}

function restart() {
  one("#retry").hidden = true;
  engine.start();
  refresh();
}

function refresh() {
  const inputs = form.readInputs();
  const earlier = form.typedInOtherUnit();
  setText(one("#bare-unit"), inputs.unit);
  for (const section of SECTIONS) section.outdate(engine, inputs);
  if (linkIsStale && !earlier) writeLink(inputs);
  if (answered === form.designKey(inputs) && !earlier && engine.stage === "numpy")
    return updateSections();

  answered = "";
  for (const task of ["with_units", "methods", "field"]) {
    engine.cancel(task);
    markStale(task, true);
  }
  if (engine.running) showState("busy");
  showWorking();
  if (earlier) writeOutUnit(inputs, earlier);
  else askForAnswer(inputs);
}

/**
 * Both at once, so that the worker need not wait while the methods are drawn.
 * @param {Inputs} inputs
 */
function askForAnswer(inputs) {
  let marks = {};
  engine.ask("methods", inputs, 1, {
    result(methods) {
      marks = methods.marks;
      if (!marks) engine.cancel("field");
      showMethods(methods);
    },
  });
  engine.ask("field", inputs, 2, { result: (field) => showField(inputs, marks, field) });
}

/**
 * @param {Inputs} inputs
 * @param {{names: string[], unit: string}} earlier
 */
function writeOutUnit(inputs, { names, unit }) {
  engine.ask("with_units", { ...inputs, unit }, 0, {
    result({ texts }) {
      form.writeInputs(
        Object.fromEntries(names.map((name) => [name, texts[name] ?? inputs[name]])),
      );
      refresh();
    },
  });
}

/** @param {any} methods */
function showMethods(methods) {
  one("main").toggleAttribute("data-started", true);
  if (methods.failed) return showFault("calculation");
  form.showUnderstood(methods.understood);
  form.showErrors(form.DESIGN, methods.errors ?? {});
  if (methods.errors) {
    const fields = Object.keys(methods.errors).map(form.labelOf).join(", ");
    return showState("invalid", `Check the marked input: ${fields}. Struck-out figures are old.`);
  }
  form.showUnit();
  showCells(methods.cells);
  drawCrossSection(methods.line);
  showSteps(methods.steps);
  markStale("methods", false);
  // Later edits wait for the field solution, or the scale would jump at every key.
  if (engine.stage !== "numpy") drawNumberLines(methods.marks, {});
}

/**
 * @param {Inputs} inputs
 * @param {import("./views/drawings/number-lines.js").Marks} marks The methods' own.
 * @param {any} field
 */
function showField(inputs, marks, field) {
  if (field.failed) return showFault("calculation");
  showCells(field.cells);
  showWarnings("#answer .warnings", field.warnings);
  drawNumberLines({ ...marks, ...field.marks }, field.cells);
  markStale("field", false);
  answered = form.designKey(inputs);
  showState("ready");
  updateSections();
}

function updateSections() {
  const inputs = form.readInputs();
  for (const [index, section] of SECTIONS.entries()) section.update(engine, inputs, 10 + index);
}

function openLink() {
  const { inputs, faults } = fromFragment(
    location.hash.slice(1) || (pristine.dataset.design ?? ""),
  );
  cancelLinkWrite();
  clearExportMessages();
  linkIsStale = false;
  form.writeInputs(inputs);
  showPresets(["wire", "laminate", "insulation"]);
  showNotice(faults.length ? `About this link: ${faults.slice(0, 3).join(" ")}` : "");
  redrawSweep();
  refresh();
}

form.prepareFields();
preparePresets(edited);
prepareExports(engine, pristine);
one("main").addEventListener("input", ({ target }) => {
  const { name } = /** @type {HTMLInputElement} */ (target);
  if (!name) return;
  // The ends of one variable's sweep mean nothing for another.
  if (name === "variable") form.writeInputs({ start: "", stop: "" });
  if (name === "quantity") redrawSweep();
  form.noteTyped(name);
  edited();
});
one("#wires").addEventListener("click", ({ target }) => {
  if (!(target instanceof HTMLButtonElement) || target.closest("[data-stale]")) return;
  form.writeInputs({ diameter: target.value });
  form.field("diameter").focus();
  edited();
});
one("#retry").addEventListener("click", restart);
addEventListener("submit", (event) => event.preventDefault());
addEventListener("hashchange", openLink);
engine.start();
openLink();
