// The wire for an impedance, with a button to adopt each size.
import { one, tableRow } from "../dom.js";
import { undoableOffer } from "../form/offers.js";
import { showWarnings } from "./results.js";
import { Section } from "./section.js";

export const synthesis = new Section("synthesis", {
  names: ["z0"],
  render({ rows, inputs, warnings }) {
    const uses = inputs.map((each) =>
      undoableOffer("Use", each, { label: `Use ${each.diameter}` }),
    );
    one("#wires").replaceChildren(...rows.map((row, i) => tableRow([...row, uses[i]])));
    showWarnings("#synthesis .warnings", warnings);
  },
});
