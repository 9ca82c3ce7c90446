// The buttons that Python offers: to adopt a fit, to take a mend, and to design the next board.
import { all, html, one, setText } from "../dom.js";
import { field, writeInputs } from "../form/fields.js";
import { undoableOffer } from "../form/offers.js";
import { chooseFile, chosenFile } from "./measured-file.js";

/** @import { Mends, Offer } from "../engine/replies.js" */

const FIT_IS_LOST = " Its fit no longer counts: to keep that, undo this and adopt it first.";

/**
 * @param {Offer} offer
 * @param {string} [spoken] For a screen reader, where the offer's label says too little.
 */
export function buttonFor({ label, inputs, note, beside, puts_aside }, spoken = label) {
  const also = () => (puts_aside ? putAside(one("#found").contains(button)) : undefined);
  /** @type {HTMLElement} */
  const button = undoableOffer(label, inputs, { label: spoken, note, beside, also });
  return button;
}

/**
 * @param {HTMLElement} place
 * @param {(Offer | null)[]} offers
 */
export function showOffers(place, ...offers) {
  place.replaceChildren(...offers.flatMap((offer) => (offer ? [buttonFor(offer)] : [])));
}

/**
 * A line that is shown already is left alone, so that a later find does not spoil a click on it.
 * @param {HTMLElement} place
 * @param {Mends} mends
 */
export function showMends(place, { lines, note }) {
  const list = one("ol", place);
  const shown = all("li", list);
  const keys = lines.map((line) => JSON.stringify(line));
  const kept = shown.every(({ dataset }, i) => dataset.key === keys[i]) ? shown.length : 0;
  if (!kept) list.replaceChildren();
  for (const [i, { advice, offer }] of lines.entries()) {
    if (i < kept) continue;
    list.append(html("li", { "data-key": keys[i] }, html("span", {}, advice), buttonFor(offer)));
  }
  setText(one(":scope > p", place), note);
}

/**
 * @param {boolean} adoptsItsFit
 * @returns {import("../form/offers.js").Done | undefined}
 */
function putAside(adoptsItsFit) {
  const [file, notch] = [chosenFile(), field("notch").value];
  if (!file && !notch) return;
  const isLost = !adoptsItsFit && one("main").hasAttribute("data-fit-differs");
  writeInputs({ notch: "" });
  chooseFile();
  return {
    note: `The measurement was put aside.${isLost ? FIT_IS_LOST : ""}`,
    undo() {
      writeInputs({ notch });
      chooseFile(file);
    },
  };
}
