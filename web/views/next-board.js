// The step from a choke that is built to the design of the next one.
import { field, writeInputs } from "../form/fields.js";
import { undoableOffer } from "../form/offers.js";
import { chooseFile, chosenFile } from "./measured-file.js";

const MORE = "This is now the next board, with its sizes chosen afresh.";

// What the advice names where no size of the present end will do, and the inputs for that.
const [STUB_WORDS, STUB] = ["a 90° radial stub", { end: "radial", angle: "90" }];

/**
 * The buttons, if there is a choke that is built.
 * @param {import("../engine/engine.js").Inputs} inputs
 * @param {string} text
 * @param {string} advice
 */
export function nextBoardOffers(inputs, text, advice) {
  const offers = Object.keys(inputs).length ? [{ text, inputs }] : [];
  if (advice.includes(STUB_WORDS)) {
    offers.unshift({ text: "Design it with the radial stub", inputs: { ...inputs, ...STUB } });
  }
  return offers.map((each) =>
    undoableOffer(each.text, each.inputs, { more: MORE, also: putAside }),
  );
}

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
