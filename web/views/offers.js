// The buttons that Python offers: to adopt a fit, to take a mend, and to design the next board.
import { field, writeInputs } from "../form/fields.js";
import { undoableOffer } from "../form/offers.js";
import { chooseFile, chosenFile } from "./measured-file.js";

/**
 * @param {HTMLElement} place
 * @param {(import("../engine/replies.js").Offer | null)[]} offers
 */
export function showOffers(place, ...offers) {
  const buttons = offers
    .filter((offer) => offer !== null)
    .map(({ label, inputs, note, beside, puts_aside }) =>
      undoableOffer(label, inputs, { note, beside, also: puts_aside ? putAside : undefined }),
    );
  place.replaceChildren(...buttons);
}

/** @returns {import("../form/offers.js").Done | undefined} */
function putAside() {
  const [file, notch] = [chosenFile(), field("notch").value];
  if (!file && !notch) return;
  writeInputs({ notch: "" });
  chooseFile();
  return {
    note: "The measurement was put aside.",
    undo() {
      writeInputs({ notch });
      chooseFile(file);
    },
  };
}
