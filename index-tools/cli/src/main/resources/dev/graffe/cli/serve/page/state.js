// The state of the page, all of which is in its address.
import { queryString } from "./api.js";
import { element } from "./element.js";

/**
 * @typedef {object} State
 * @property {string} q
 * @property {string[]} filter each as NAME=VALUE
 * @property {number} page how many pages of results are on show
 * @property {boolean} literal whether the visitor has refused the correction
 */

export const PAGE_SIZE = 20;

/** One request must bring them all back after a reload. */
export const MOST_PAGES = 49;

/** @returns {State} */
export function currentState() {
  const given = new URLSearchParams(location.search);
  return {
    q: given.get("q") ?? "",
    filter: [...new Set(given.getAll("filter"))],
    page: Math.max(1, Math.min(MOST_PAGES, Math.floor(Number(given.get("page"))) || 1)),
    literal: given.has("literal"),
  };
}

/** @param {Partial<State>} state */
export function addressOf({ q = "", filter = [], page = 1, literal = false }) {
  const given = { ...(q && { q }), filter, ...(page > 1 && { page }), ...(literal && { literal }) };
  return new URL(`.${queryString(given)}`, location.href).href;
}

/**
 * Returns a link that the page follows without a reload.
 * @param {Partial<State>} state
 * @param {(string | Node)[]} content
 */
export function linkTo(state, ...content) {
  return element("a", { href: addressOf(state), "data-state": "" }, ...content);
}
