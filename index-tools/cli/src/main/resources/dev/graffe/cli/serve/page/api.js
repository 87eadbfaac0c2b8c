// Requests to the server.

/**
 * @typedef {[number, number][]} Ranges in order, in UTF-16 units, end exclusive
 * @typedef {{entries: number, tags: string[], searchFields: string[], link?: string}} Info
 * @typedef {object} Result one result of `/search`
 * @property {string} text
 * @property {string} [id]
 * @property {Ranges} highlights
 * @property {string} [alias]
 * @property {Ranges} [aliasHighlights]
 * @property {Record<string, string>} fields
 * @property {Record<string, Ranges>} fieldHighlights
 * @property {Record<string, string[]>} tags
 * @property {string[]} missing
 * @property {number} score
 * @property {{steps: {intended: string, cost: number}[], logPrior: number, priorWeight: number}} [explanation]
 * @typedef {object} Answer the answer of `/search`
 * @property {string} query
 * @property {number} total
 * @property {boolean} totalExact
 * @property {Record<string, Record<string, number>>} facets
 * @property {Result[]} results
 * @typedef {Record<string, string | number | boolean | string[]>} Parameters
 */

const PATIENCE_MILLIS = 30_000;

/** The server that these scripts came from. */
export const HOME = new URL("..", import.meta.url);

/**
 * Returns a query string, in which an array repeats its name.
 * @param {Parameters} parameters
 */
export function queryString(parameters) {
  const pairs = Object.entries(parameters).flatMap(([name, values]) =>
    [values].flat().map((value) => [name, String(value)]),
  );
  return pairs.length ? `?${new URLSearchParams(pairs)}` : "";
}

/**
 * Returns a route's answer, or throws an error that says why there is none.
 * @param {string} route
 * @param {Parameters} parameters
 */
export async function ask(route, parameters = {}) {
  const signal = AbortSignal.timeout(PATIENCE_MILLIS);
  const reply = await fetch(new URL(route + queryString(parameters), HOME), { signal }).catch(() => {
    const foreign = !signal.aborted && HOME.origin !== location.origin;
    throw new Error(`the server does not answer${foreign ? `, or lacks --allow-origin ${location.origin}` : ""}`);
  });
  const body = await reply.json().catch(() => undefined);
  if (!reply.ok || !body) throw new Error(body?.error ?? `the server answers with status ${reply.status} and no JSON`);
  return body;
}
