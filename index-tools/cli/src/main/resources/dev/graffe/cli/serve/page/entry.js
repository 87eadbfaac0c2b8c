// What the box and the page both show of a result.
import { element, excerpt, marked } from "./element.js";

/** @import {Info, Result} from "./api.js" */

export const LINK_FIELDS = ["url", "link", "href", "permalink", "homepage", "website"];

/** Anything else, such as "n/a", would pass for a relative address. */
export const ADDRESS = /^(https?:\/\/|www\.|\.{0,2}\/|[^\s:]+\.(html?|php|pdf)([?#]|$))/i;

/** @type {Set<string>} the names in the template that an entry was seen to lack */
const reported = new Set();

/**
 * Returns the web address of a result, if it has one. No other scheme is ever returned.
 * @param {Result} result
 * @param {Info} info
 * @returns {string | undefined}
 */
export function linkOf(result, info) {
  try {
    const address = info.link ? expand(info.link, result) : ownAddress(result);
    if (!address || !ADDRESS.test(address)) return undefined;
    return new URL(address.replace(/^www\./i, "https://$&"), document.baseURI).href;
  } catch {
    return undefined;
  }
}

/** @param {Result} result */
function ownAddress({ fields }) {
  const named = new Map(Object.entries(fields).map(([name, value]) => [name.toLowerCase(), value.trim()]));
  return LINK_FIELDS.map((name) => named.get(name)).find(Boolean);
}

/**
 * Fills a template of `--link`, unless the result lacks one of its values.
 * @param {string} template
 * @param {Result} result
 */
function expand(template, { id, text, fields }) {
  const values = new Map(Object.entries({ id, text, ...fields }));
  let whole = true;
  const address = template.replace(/\{(\+?)([^{}]+)\}/g, (_, verbatim, name) => {
    const value = values.get(name)?.trim() ?? "";
    if (!values.has(name) && !reported.has(name)) {
      reported.add(name);
      console.warn(`graffe-search: --link names "${name}", and “${text}” has only ${[...values.keys()].join(", ")}`);
    }
    whole &&= value !== "";
    return verbatim ? value : encodeURIComponent(value);
  });
  return whole ? address : undefined;
}

/**
 * Returns the text of a result, and the alias if that is what matched.
 * @param {Result} result
 */
export function title({ text, highlights, alias, aliasHighlights = [] }) {
  return [...marked(text, highlights), ...(alias ? [" (", ...marked(alias, aliasHighlights), ")"] : [])];
}

/**
 * Returns an excerpt of each searchable field that a result has, those that match first.
 * @param {Result} result
 * @param {Info} info
 * @param {number} length
 */
export function excerpts(result, info, length) {
  const fields = new Map(Object.entries(result.fields));
  const ranges = new Map(Object.entries(result.fieldHighlights));
  return [...new Set([...ranges.keys(), ...info.searchFields])]
    .filter((name) => fields.get(name)?.trim())
    .map((name) => excerpt(fields.get(name) ?? "", ranges.get(name) ?? [], length));
}

/**
 * Returns the typed words that a result lacks, struck through.
 * @param {Result} result
 */
export function struck({ missing }) {
  return missing.flatMap((word) => [" ", element("s", {}, word)]);
}
