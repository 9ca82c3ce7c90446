// The page as it was built, before any script changed it.
//
// A browser's own Save writes the page as it is now, with its lists filled and its figures shown.
// So the page carries its first markup, and such a copy goes back to that before it starts.
import { one } from "./dom.js";

const { firstMarkup } = one("main").dataset;
if (firstMarkup) one("main").outerHTML = firstMarkup;

export const pristine = /** @type {HTMLElement} */ (document.documentElement.cloneNode(true));

one("main").dataset.firstMarkup = one("main").outerHTML;
