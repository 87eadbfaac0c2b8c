// The values of each tag, as links that add or remove a filter.
import { ask } from "./api.js";
import { element } from "./element.js";
import { linkTo } from "./state.js";

/**
 * @import {State} from "./state.js"
 * @typedef {Map<string, Record<string, number>>} Counts
 */

const VALUES_SHOWN = 8;
const MOST_OTHER_VALUES = 1000;
const BY_NAME = new Intl.Collator(undefined, { numeric: true });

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
 * Lists the commonest values of each tag and the chosen ones, and on request the rest by name.
 * @param {Counts} counts
 * @param {State} state
 */
export function facetLists(counts, state) {
  return [...counts].flatMap(([tag, counted]) => {
    // An object puts keys that are numbers first, whatever order they came in.
    const values = Object.entries(counted).sort(([, a], [, b]) => b - a);
    const shown = values.filter(([value], at) => at < VALUES_SHOWN || state.filter.includes(`${tag}=${value}`));
    const rest = values.filter((value) => !shown.includes(value)).slice(0, MOST_OTHER_VALUES);
    rest.sort(([a], [b]) => BY_NAME.compare(a, b));
    const section = element("section", {}, element("h2", {}, tag), valueList(tag, shown, state));
    const summary = element("summary", {}, `${rest.length.toLocaleString()} more`);
    if (rest.length) section.append(element("details", {}, summary, valueList(tag, rest, state)));
    return values.length ? [section] : [];
  });
}

/**
 * @param {string} tag
 * @param {[string, number][]} values
 * @param {State} state
 */
function valueList(tag, values, state) {
  const items = values.map(([value, count]) => {
    const content = [element("bdi", {}, value), " ", element("small", {}, count.toLocaleString())];
    return element("li", {}, toggle(`${tag}=${value}`, state, ...content));
  });
  return element("ul", {}, ...items);
}
