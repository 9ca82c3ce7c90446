// The step from a choke that is built to the design of the next one.
import { field, writeInputs } from "../form/fields.js";
import { undoableOffer } from "../form/offers.js";
import { chooseFile, chosenFile } from "./measured-file.js";

const MORE = "This is now the next board, with its sizes chosen afresh.";

/**
 * The button, if there is a choke that is built.
 * @param {import("../engine/engine.js").Inputs} inputs
 * @param {string} text
 */
export const nextBoardOffers = (inputs, text) =>
  Object.keys(inputs).length ? [undoableOffer(text, inputs, { more: MORE, also: putAside })] : [];

/** A measurement of the old choke would be taken for one of the new. */
function putAside() {
  if (field("piece").value !== "choke") return () => {};
  const [file, notch] = [chosenFile(), field("notch").value];
  writeInputs({ notch: "" });
  chooseFile();
  return () => {
    writeInputs({ notch });
    chooseFile(file);
  };
}
