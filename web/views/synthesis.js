// The wire for an impedance, with a button to adopt each size.
import { one, tableRow } from "../dom.js";
import { field } from "../form/fields.js";
import { buttonFor } from "./offers.js";
import { showWarnings } from "./results.js";
import { Section } from "./section.js";

export const synthesis = new Section("synthesis", {
  names: ["z0"],
  reads: ["piece"],
  // Once a board is etched, the buttons fill in other fields.
  state: () => String(!field("built_length").value.trim()),
  render({ rows, uses, warnings }) {
    const buttons = uses.map((use, i) => buttonFor(use, `${use.label} ${rows[i][0]}`));
    one("#wires").replaceChildren(...rows.map((row, i) => tableRow([...row, buttons[i]])));
    showWarnings("#synthesis .warnings", warnings);
  },
});
