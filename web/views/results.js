// Placing finished text: cells by their data-result name, warnings, and the worked steps.
import { all, html, one, setText, tableRow } from "../dom.js";

/** @param {Record<string, string>} cells */
export function showCells(cells) {
  for (const cell of all("[data-result]")) {
    const text = cells[String(cell.dataset.result)];
    if (text !== undefined) setText(cell, text);
  }
}

/**
 * @param {string} selector
 * @param {string[]} warnings
 */
export function showWarnings(selector, warnings) {
  one(selector).replaceChildren(...warnings.map((text) => html("li", {}, text)));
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
