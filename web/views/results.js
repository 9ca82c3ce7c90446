// Placing finished text: cells by their data-result name, warnings, and the worked steps.
import { all, html, one, setText, tableRow } from "../dom.js";

/** The containers that are hidden while they are empty, and the parts that fill each. */
const CONTENTS = {
  ".pairs tbody tr": "td",
  ".named": ":scope > :last-child",
  ".built > p:first-child": "b",
  "#found .built": "[data-result]",
};
const MANY_WARNINGS = 3;

/** @param {Record<string, string>} cells */
export function showCells(cells) {
  for (const cell of all("[data-result]")) {
    const text = cells[String(cell.dataset.result)];
    if (text !== undefined) setText(cell, text);
  }
  markEmpty();
}

/** Marks each row, label and box that has nothing to show. Firefox 115 cannot tell so in CSS. */
export function markEmpty() {
  for (const [containers, contents] of Object.entries(CONTENTS)) {
    for (const each of all(containers)) {
      each.toggleAttribute("data-empty", !all(contents, each).some((part) => part.hasChildNodes()));
    }
  }
}

/**
 * @param {string} selector
 * @param {string[]} warnings
 */
export function showWarnings(selector, warnings) {
  one(selector).replaceChildren(...warnings.map((text) => html("li", {}, text)));
  const lists = all(":is(#answer, #choke) .warnings");
  const most = Math.max(...lists.map((list) => list.childElementCount));
  one("main").toggleAttribute("data-warned", most > 0);
  one("main").toggleAttribute("data-many-warnings", most >= MANY_WARNINGS);
}

/** @param {Record<string, string[][]>} steps Rows by heading. */
export function showSteps(steps) {
  const tables = Object.entries(steps).map(([heading, rows]) =>
    html("table", {}, html("caption", {}, heading), html("tbody", {}, ...rows.map(tableRow))),
  );
  one("#step-tables").replaceChildren(...tables);
}

/**
 * Marks as old, or as current, the figures that a task computes.
 * @param {string} task
 * @param {boolean} stale
 */
export function markStale(task, stale) {
  for (const figures of all(`[data-from="${task}"]`)) figures.toggleAttribute("data-stale", stale);
}
