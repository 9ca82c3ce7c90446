// A part of the page below the main answer: one task, asked again only if its inputs change.
import { all, one, setText } from "../dom.js";
import { designKey, labelOf } from "../form/fields.js";
import { showErrors } from "../form/notes.js";
import { markStale } from "./results.js";

/** @import { Engine, Inputs } from "../engine/engine.js" */
/** @import { Listener, Refusal, Replies, Task } from "../engine/replies.js" */

// A pause in typing, so that work begun here does not delay the next keystroke's answer.
const PAUSE_MS = 200;

/** With no frequency there is no choke. */
export const isStatic = () => one("main").hasAttribute("data-static");

/**
 * @template {Task} T
 * @typedef {object} View
 * @property {string[]} [names] Its own inputs.
 * @property {string[]} [reads] Those of other sections that it depends on too.
 * @property {boolean} [urgent] It is quick, and is asked for with no pause.
 * @property {() => string} [state] Anything else that it depends on.
 * @property {() => boolean} [dormant] Whether it is out of sight, and need not be computed.
 * @property {(result: Replies[T]) => void} render
 * @property {() => void} [refused] Is told when there will be no result.
 * @property {() => void} [forget] Clears what it showed outside its marked figures.
 */

/** @template {Task} T */
export class Section {
  /** The inputs of the figures shown or on their way. */
  #key = "";
  /** The texts of its own fields when it was last asked. */
  #asked = "";
  #timer = 0;
  #task;
  #view;

  /**
   * @param {T} task Also the id of the section's element.
   * @param {View<T>} view
   */
  constructor(task, view) {
    this.#task = task;
    this.#view = view;
  }

  /**
   * Gives up figures and work that are not for these inputs.
   * @param {Engine} engine
   * @param {Inputs} inputs
   */
  outdate(engine, inputs) {
    if (this.#key === this.#keyOf(inputs)) return;
    this.#key = "";
    clearTimeout(this.#timer);
    engine.cancel(this.#task);
    markStale(this.#task, true);
    this.#view.forget?.();
    this.#showProgress(undefined);
  }

  /**
   * @param {Engine} engine
   * @param {Inputs} inputs
   * @param {number} rank
   */
  update(engine, inputs, rank) {
    if (this.#key) return;
    if (this.#view.dormant?.()) return this.#finish({ errors: {} });
    this.#key = this.#keyOf(inputs);
    this.#asked = this.#textsOf(inputs);
    this.#showProgress(0);
    /** @type {Listener<T>} */
    const listener = {
      progress: (share) => share !== null && this.#showProgress(share),
      refusal: (refusal) => {
        this.#view.refused?.();
        this.#finish(refusal);
      },
      early: (result) => this.#show(result),
      result: (result) => {
        this.#showProgress(undefined);
        this.#show(result);
      },
    };
    const ask = () => engine.ask(this.#task, inputs, rank, listener);
    if (this.#view.urgent) ask();
    else this.#timer = window.setTimeout(ask, PAUSE_MS);
  }

  /**
   * While the design is refused the section is not asked, so an error would outlive its correction.
   * @param {Inputs} inputs
   */
  dropOldErrors(inputs) {
    if (this.#asked !== this.#textsOf(inputs)) this.#finish({ errors: {} });
  }

  /** @param {Replies[T]} result */
  #show(result) {
    showRefusal(this.#task, this.#view.names ?? [], { errors: {} });
    this.#view.render(result);
    markStale(this.#task, false);
  }

  /** @param {Inputs} inputs */
  #keyOf(inputs) {
    return designKey(inputs) + this.#textsOf(inputs);
  }

  /** @param {Inputs} inputs */
  #textsOf(inputs) {
    const { names = [], reads = [], state } = this.#view;
    return JSON.stringify([...names, ...reads].map((name) => inputs[name])) + (state?.() ?? "");
  }

  /** @param {number | undefined} share */
  #showProgress(share) {
    for (const bar of all(`#${this.#task} progress`)) {
      bar.hidden = share === undefined;
      bar.setAttribute("value", String(share ?? 0));
    }
  }

  /** @param {Refusal} refusal */
  #finish(refusal) {
    this.#showProgress(undefined);
    showRefusal(this.#task, this.#view.names ?? [], refusal);
  }
}

/**
 * Shows why a section's task gave no result, beside its own fields or else above its figures.
 * @param {string} section
 * @param {string[]} names
 * @param {Refusal} refusal With no errors, it clears what was shown.
 */
export function showRefusal(section, names, { errors, failed }) {
  showErrors(names, errors);
  const elsewhere = Object.entries(errors).filter(([name]) => !names.includes(name));
  const text = failed
    ? "This part could not be computed for these inputs."
    : sentences(Object.fromEntries(elsewhere));
  setText(one(`#${section} .refusal`), text);
  one(`#${section}`).toggleAttribute("data-refused", failed || Object.keys(errors).length > 0);
}

/** @param {Inputs} errors Causes, by field. */
export const sentences = (errors) =>
  Object.entries(errors)
    .map(([name, cause]) => `${labelOf(name)}: ${cause}.`)
    .join(" ");
