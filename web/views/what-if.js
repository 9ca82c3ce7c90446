// What happens to a choke that is not built exactly.
import { one, tableRow } from "../dom.js";
import { CHOKE_FIELDS } from "../form/fields.js";
import { isStatic, Section } from "./section.js";

export const whatIf = new Section("what_if", {
  names: ["lift", "er_tolerance", "thickness_tolerance", "diameter_tolerance"],
  reads: CHOKE_FIELDS,
  dormant: isStatic,
  render: ({ rows }) => one("#effects").replaceChildren(...rows.map(tableRow)),
});
