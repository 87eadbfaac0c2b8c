// The page's list of results.
import { element, excerpt } from "./element.js";
import { ADDRESS, excerpts, LINK_FIELDS, linkOf, struck, title } from "./entry.js";
import { reason } from "./reason.js";

/** @import {Info, Result} from "./api.js" */

const EXCERPT_LENGTH = 200;
const MOST_EXCERPTS = 2;
const VALUE_LENGTH = 60;
const MOST_VALUES = 6;

const DIVIDER = element("p", { class: "divider" }, "These match fewer of your words");

/**
 * The items on show, by their results. One that stays keeps its open reason, and so its height.
 * @type {Map<string, HTMLElement>}
 */
let drawn = new Map();

/**
 * @param {Result[]} results
 * @param {number} total counts those that miss no more words than the first; the ranking goes on past it
 * @param {Info} info
 */
export function resultItems(results, total, info) {
  drawn = new Map(
    results.map((result, rank) => {
      const key = JSON.stringify([rank, result]);
      return [key, drawn.get(key) ?? resultItem(result, info)];
    }),
  );
  const items = [...drawn.values()];
  const counted = results.map(({ missing }) => missing.length <= results[0].missing.length);
  DIVIDER.remove();
  if (counted.filter(Boolean).length >= total) items[counted.lastIndexOf(true) + 1]?.prepend(DIVIDER);
  return items;
}

/**
 * @param {Result} result
 * @param {Info} info
 */
function resultItem(result, info) {
  const href = linkOf(result, info);
  const passages = excerpts(result, info, EXCERPT_LENGTH).slice(0, MOST_EXCERPTS);
  const missing = result.missing.length ? [element("span", { class: "missing" }, "Missing:", ...struck(result))] : [];
  return element(
    "li",
    { tabindex: "-1" },
    element("h2", { dir: "auto" }, ...(href ? [element("a", { href }, ...title(result))] : title(result))),
    ...passages.map((nodes) => element("p", { dir: "auto" }, ...nodes)),
    element("div", { class: "facts" }, ...missing, ...values(result, info), ...reason(result)),
  );
}

/**
 * Returns the tags and the other stored fields, such as a price, but no address of a page or picture.
 * @param {Result} result
 * @param {Info} info
 */
function values({ fields, tags }, { searchFields }) {
  const named = new Map(Object.entries(fields));
  Object.entries(tags).forEach(([name, all]) => named.set(name, all.join(", ")));
  return [...named]
    .filter(([name]) => !searchFields.includes(name) && !LINK_FIELDS.includes(name.toLowerCase()))
    .filter(([, value]) => value.trim() && !ADDRESS.test(value))
    .slice(0, MOST_VALUES)
    .map(([name, value]) => element("span", {}, `${name}: `, element("bdi", {}, ...excerpt(value, [], VALUE_LENGTH))));
}
