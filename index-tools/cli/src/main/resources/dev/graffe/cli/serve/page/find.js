// Asks the server for all that the page shows of one state.
import { ask } from "./api.js";
import { propose } from "./correction.js";
import { countFilteredTags } from "./facets.js";
import { PAGE_SIZE } from "./state.js";

/** @import {Answer, Info} from "./api.js" */

/**
 * The last query as it was typed. It is kept so that facets and pages all follow one correction.
 * @type {Awaited<ReturnType<typeof understand>> | undefined}
 */
let last;

/**
 * Makes the page's one request for the log.
 * @param {string} q
 * @param {boolean} log
 */
async function understand(q, log) {
  /** @type {[Info, Answer]} */
  const [info, typed] = await Promise.all([ask("info"), ask("search", { q, top: 1, log })]);
  return { info, typed, proposal: q.trim() ? await propose(typed) : undefined };
}

/**
 * Asks for all the pages on show at once, so that they are of one commit, and for one more result.
 * @param {import("./state.js").State} state
 * @param {boolean} log whether the query is the visitor's new one
 */
export async function find(state, log) {
  if (log || last?.typed.query !== state.q) last = await understand(state.q, log);
  const { info, typed, proposal } = last;
  const q = proposal?.replaces && !state.literal ? proposal.reading.text : state.q;
  const isListing = q.trim() === "";
  // With a facet, a query of punctuation alone would list every entry.
  if (!isListing && q === state.q && typed.total === 0) return { info, proposal, answer: typed, counts: new Map() };
  const { filter, page } = state;
  try {
    /** @type {[Answer, import("./facets.js").Counts]} */
    const [answer, ofFiltered] = await Promise.all([
      ask("search", { q, filter, facet: info.tags, top: page * PAGE_SIZE + 1, explain: !isListing, log: false }),
      countFilteredTags(q, filter, info.tags),
    ]);
    return { info, proposal, answer, counts: new Map([...Object.entries(answer.facets), ...ofFiltered]) };
  } catch (failure) {
    // The index may have been rebuilt with other tags.
    last = undefined;
    throw failure;
  }
}
