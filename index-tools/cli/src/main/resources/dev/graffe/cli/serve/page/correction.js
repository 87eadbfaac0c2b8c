// Follows the advice of `/correct`: "showing results for", "did you mean", or nothing.
import { ask } from "./api.js";
import { marked } from "./element.js";
import { linkTo } from "./state.js";

/**
 * @import {Answer, Ranges} from "./api.js"
 * @import {State} from "./state.js"
 * @typedef {{text: string, changes: {start: number, from: string, to: string}[]}} Reading
 * @typedef {{reading: Reading, replaces: boolean}} Proposal
 */

/**
 * Returns what to propose for a query. A reading that finds nothing is not proposed, and one that
 * misses more words than the query does not replace it.
 * @param {Answer} typed the results of the query as it is
 * @returns {Promise<Proposal | undefined>}
 */
export async function propose(typed) {
  // The results are worth showing without it.
  const correction = await ask("correct", { q: typed.query, log: false }).catch(() => undefined);
  if (!correction?.proposal) return undefined;
  const proposed = await ask("search", { q: correction.proposal, top: 1, log: false });
  if (proposed.total === 0) return undefined;
  return {
    reading: [correction, ...correction.alternatives].find(({ text }) => text === correction.proposal),
    replaces: correction.advice === "replace" && missing(proposed) <= missing(typed),
  };
}

/** @param {Answer} answer */
function missing({ results }) {
  return results[0]?.missing.length ?? Infinity;
}

/**
 * @param {Proposal} proposal
 * @param {State} state
 */
export function correctionLine({ reading, replaces }, { q, filter, literal }) {
  const link = linkTo({ q: reading.text, filter }, ...marked(reading.text, changedRanges(reading)));
  if (!replaces || literal) return ["Did you mean ", link, "?"];
  return ["Showing results for ", link, ". Search instead for ", linkTo({ q, filter, literal: true }, q), "."];
}

/**
 * @param {Reading} reading
 * @returns {Ranges}
 */
function changedRanges({ changes }) {
  let shift = 0;
  return changes.map(({ start, from, to }) => {
    const at = start + shift;
    shift += to.length - from.length;
    return [at, at + to.length];
  });
}
