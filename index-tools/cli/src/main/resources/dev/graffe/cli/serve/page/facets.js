// The values of each tag, as links that add or remove a filter.
import { ask } from "./api.js";
import { element } from "./element.js";
import { linkTo } from "./state.js";

/**
 * @import {State} from "./state.js"
 * @typedef {Map<string, Record<string, number>>} Counts
 */

const VALUES_SHOWN = 8;
const MOST_VALUES = 300;

/**
 * Counts each filtered tag without its own filters, so that a second value can be added.
 * @param {string} q
 * @param {string[]} filters
 * @param {string[]} tags
 * @returns {Promise<Counts>}
 */
export async function countFilteredTags(q, filters, tags) {
  const counts = new Map();
  await Promise.all(
    tags.map(async (facet) => {
      const filter = filters.filter((each) => !each.startsWith(`${facet}=`));
      if (filter.length === filters.length) return;
      const { facets } = await ask("search", { q, filter, facet, top: 1, log: false });
      counts.set(facet, facets[facet]);
    }),
  );
  return counts;
}

/**
 * @param {string} filter
 * @param {State} state
 * @param {(string | Node)[]} content
 */
function toggle(filter, state, ...content) {
  const others = state.filter.filter((each) => each !== filter);
  const isOn = others.length < state.filter.length;
  const link = linkTo({ ...state, page: 1, filter: isOn ? others : [...others, filter] }, ...content);
  link.dataset.filter = filter;
  if (isOn) link.setAttribute("aria-current", "true");
  return link;
}

/**
 * Returns a link that removes each filter, also one whose value has no result.
 * @param {State} state
 */
export function activeFilters(state) {
  return state.filter.map((filter) => {
    const label = filter.replace("=", ": ");
    const link = toggle(filter, state, label);
    link.setAttribute("aria-label", `Remove the filter ${label}`);
    return link;
  });
}

/**
 * @param {Counts} counts
 * @param {State} state
 */
export function facetLists(counts, state) {
  return [...counts].flatMap(([tag, counted]) => {
    // An object puts keys that are numbers first, whatever order they came in.
    const values = Object.entries(counted).sort(([, a], [, b]) => b - a);
    const isShown = (/** @type {[string, number]} */ [value], /** @type {number} */ at) =>
      at < VALUES_SHOWN || values.length === VALUES_SHOWN + 1 || state.filter.includes(`${tag}=${value}`);
    const list = (/** @type {[string, number][]} */ some) =>
      element("ul", {}, ...some.map(([value, count]) => {
        const content = [element("bdi", {}, value), " ", element("small", {}, count.toLocaleString())];
        return element("li", {}, toggle(`${tag}=${value}`, state, ...content));
      }));
    const rest = values.filter((value, at) => !isShown(value, at)).slice(0, MOST_VALUES);
    const more = rest.length ? [element("details", {}, element("summary", {}, `${rest.length} more`), list(rest))] : [];
    return values.length ? [element("section", {}, element("h2", {}, tag), list(values.filter(isShown)), ...more)] : [];
  });
}
