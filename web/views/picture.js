// The picture of the static field.
import { drawField } from "./drawings/field-picture.js";
import { Section } from "./section.js";

export const picture = new Section("picture", { render: drawField });
