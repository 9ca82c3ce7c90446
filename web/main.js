// Joins the form to the engine: every edit marks the figures old and asks for new ones.

// First, so that it hears of an exception in any other module as that loads.
import "./views/status.js";
// Before any module looks for an element.
import "./pristine.js";

import { one, setText } from "./dom.js";
import { Engine } from "./engine/engine.js";
import * as form from "./form/fields.js";
import { readLink, writeLink } from "./form/link.js";
import { prepareNotes, SECTION_FIELDS, showEchoes, showFolds } from "./form/notes.js";
import { forgetUndo } from "./form/offers.js";
import { preparePresets, recognisePresets, showPresets } from "./form/presets.js";
import { forgetSweepEnds, swapSweepEnds } from "./form/sweep-ends.js";
import {
  showDesignEchoes,
  showIfExample,
  showInvalid,
  showMethods,
  showSolution,
} from "./views/answer.js";
import { choke, cut, showFieldsOfChoke } from "./views/choke.js";
import { clearExportMessages, prepareExports } from "./views/exports.js";
import { chooseFile, chosenFile, prepareFile } from "./views/measured-file.js";
import { measurement, piece, showFieldsOfPiece, unfoldIfUsed } from "./views/measurement.js";
import { picture } from "./views/picture.js";
import { markEmpty, markStale } from "./views/results.js";
import { forgetThrown, showFault, showLoading, showNotice, showState } from "./views/status.js";
import { redrawSweep, sweep } from "./views/sweep.js";
import { synthesis } from "./views/synthesis.js";
import { whatIf } from "./views/what-if.js";

/** @typedef {import("./engine/engine.js").Inputs} Inputs */

/** In the order in which they are computed. */
const SECTIONS = [cut, choke, piece, measurement, picture, synthesis, whatIf, sweep];
/** @type {import("./engine/replies.js").Task[]} */
const ANSWER_TASKS = ["migrated", "with_units", "methods", "field"];
const ECHO_TASKS = /** @type {const} */ (["design_echoes", "section_echoes"]);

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

/** @param {string[]} [lists] The lists of presets that the edit may have come to match. */
function edited(lists = []) {
  forgetThrown();
  showNotice("");
  clearExportMessages();
  forgetUndo();
  showPresets(lists);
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
  const unsettled = Boolean(earlier) || form.needsMigration();
  setText(one("#bare-unit"), inputs.unit);
  showFieldsOfChoke(inputs);
  showFieldsOfPiece(inputs);
  for (const section of SECTIONS) section.outdate(engine, inputs);
  if (linkIsStale) {
    writeLink({ ...inputs, ...form.inTheirOwnUnit() });
    // Once it is settled, only an edit writes it again: any other refresh could overwrite a link
    // that is being opened.
    linkIsStale = unsettled;
  }
  askForEchoes(inputs, unsettled);
  if (answered === form.designKey(inputs) && !unsettled && engine.stage === "numpy")
    return updateSections();

  answered = "";
  for (const task of ANSWER_TASKS) {
    engine.cancel(task);
    markStale(task, true);
  }
  if (engine.running) showState("busy");
  if (engine.stage !== "numpy") showIfExample(inputs);
  showWorking();
  if (form.needsMigration()) migrate({ ...inputs, unit: earlier?.unit ?? inputs.unit });
  else if (earlier) writeOutUnit(inputs, earlier);
  else askForAnswer(inputs);
}

/**
 * At every edit, since the button of a question in one part may fill in fields of any other.
 * @param {Inputs} inputs
 * @param {boolean} unsettled Whether some texts are about to be rewritten.
 */
function askForEchoes(inputs, unsettled) {
  for (const task of ECHO_TASKS) {
    engine.cancel(task);
    markStale(task, true);
  }
  if (unsettled) return;
  engine.ask("design_echoes", inputs, 0, {
    result(echoes) {
      one("main").toggleAttribute("data-started", true);
      showDesignEchoes(echoes);
    },
  });
  engine.ask("section_echoes", inputs, 4, {
    result(echoes) {
      showEchoes(SECTION_FIELDS, echoes);
      showFolds(one("#choke"), echoes.briefs);
      markStale("section_echoes", false);
    },
  });
}

/**
 * All at once, so that the worker need not wait while the methods are drawn.
 * @param {Inputs} inputs
 */
function askForAnswer(inputs) {
  engine.ask("methods", inputs, 1, {
    result: (methods) => showMethods(methods, engine.stage !== "numpy"),
    refusal(refusal) {
      engine.cancel("field");
      for (const section of SECTIONS) section.dropOldErrors(inputs);
      showInvalid(refusal);
    },
  });
  engine.ask("field", inputs, 2, {
    result(solution) {
      showSolution(solution);
      answered = form.designKey(inputs);
      showState("ready");
      updateSections();
    },
    refusal: showInvalid,
  });
}

/**
 * @param {Inputs} inputs
 * @param {{names: string[], unit: string}} earlier
 */
function writeOutUnit(inputs, { names, unit }) {
  engine.ask("with_units", { ...inputs, unit, earlier: names.join(" ") }, 0, {
    result({ texts }) {
      form.writeInputs(
        Object.fromEntries(names.map((name) => [name, texts[name] ?? inputs[name]])),
      );
      refresh();
    },
  });
}

/** @param {Inputs} inputs */
function migrate(inputs) {
  engine.ask("migrated", inputs, 0, {
    result({ texts }) {
      form.writeLinked(texts, false);
      recognisePresets();
      refresh();
    },
  });
}

function updateSections() {
  const inputs = form.readInputs();
  for (const [index, section] of SECTIONS.entries()) section.update(engine, inputs, 10 + index);
}

function openLink() {
  const { inputs, faults, isOld } = readLink();
  forgetThrown();
  clearExportMessages();
  forgetUndo();
  linkIsStale = false;
  form.writeLinked(inputs, isOld);
  forgetSweepEnds();
  recognisePresets();
  unfoldIfUsed(inputs);
  const notices = faults.length ? ["About this link:", ...faults.slice(0, 3)] : [];
  if (chosenFile()) {
    notices.push("The analyser's file was of the last design, and was removed.");
    chooseFile();
  }
  showNotice(notices.join(" "));
  redrawSweep();
  refresh();
}

markEmpty();
prepareNotes();
preparePresets(edited);
prepareExports(engine);
prepareFile(engine, refresh);
one("main").addEventListener("input", ({ target }) => {
  const { name } = /** @type {HTMLInputElement} */ (target);
  if (!name) return;
  if (name === "variable") swapSweepEnds();
  if (name === "quantity") redrawSweep();
  form.noteTyped(name);
  edited(name === "diameter" ? ["wire"] : []);
});
one("#retry").addEventListener("click", restart);
addEventListener("submit", (event) => event.preventDefault());
addEventListener("hashchange", openLink);
engine.start();
openLink();
