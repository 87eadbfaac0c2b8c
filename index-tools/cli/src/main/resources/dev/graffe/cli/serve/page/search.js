// The page: shows the state that its address holds, and turns each action into a new address.
import "../graffe-search.js";
import { correctionLine } from "./correction.js";
import { activeFilters, facetLists } from "./facets.js";
import { find } from "./find.js";
import { resultItems } from "./result.js";
import { addressOf, currentState, MOST_PAGES, PAGE_SIZE } from "./state.js";

/**
 * @import {Answer, Info} from "./api.js"
 * @import {State} from "./state.js"
 */

const [form, box, input, main, correction, status, filters, results, more, facets] = [
  "form", "graffe-search", "input", "main", "#correction", "#status", "#filters", "#results", "#more", "#facets",
].map((selector) => /** @type {HTMLElement & {value: string}} */ (document.querySelector(selector)));

/** Counts states. A reply is dropped unless its state is still the latest. */
let turn = 0;

/** The address of the first page of the results on show. */
let drawn = "";

/**
 * @param {boolean} log whether the query is the visitor's new one
 * @returns {Promise<boolean>} whether the state is on show
 */
async function show(log) {
  const mine = ++turn;
  const state = currentState();
  document.title = state.q.trim() ? `${state.q} – Search` : "Search";
  main.setAttribute("aria-busy", "true");
  const found = await find(state, log).catch((/** @type {Error} */ failure) => failure);
  if (mine !== turn) return false;
  main.removeAttribute("aria-busy");
  filters.replaceChildren(...activeFilters(state));
  if (found instanceof Error) drawFailure(state, found);
  else draw(state, found);
  return !(found instanceof Error);
}

/**
 * Keeps the results if only a further page has failed.
 * @param {State} state
 * @param {Error} failure
 */
function drawFailure(state, failure) {
  status.textContent = `Cannot search: ${failure.message}`;
  more.textContent = "Cannot load more. Try again";
  if (state.page > 1 && drawn === addressOf({ ...state, page: 1 })) return;
  [correction, results, facets].forEach((part) => part.replaceChildren());
  more.hidden = true;
  drawn = "";
}

/**
 * @param {State} state
 * @param {Awaited<ReturnType<typeof find>>} found
 */
function draw(state, { info, proposal, answer, counts }) {
  const shown = answer.results.slice(0, state.page * PAGE_SIZE);
  results.replaceChildren(...resultItems(shown, answer.total, info));
  correction.replaceChildren(...(proposal ? correctionLine(proposal, state) : []));
  status.textContent = summary(state, answer, info);
  facets.replaceChildren(...facetLists(counts, state));
  more.textContent = "More results";
  more.hidden = answer.results.length === shown.length || state.page === MOST_PAGES;
  drawn = addressOf({ ...state, page: 1 });
}

/**
 * @param {State} state
 * @param {Answer} answer
 * @param {Info} info
 */
function summary({ q, filter }, { total, totalExact, results: [first] }, { entries }) {
  if (total > 0) {
    const count = `${totalExact ? "" : "At least "}${total.toLocaleString()} ${total === 1 ? "result" : "results"}`;
    return first.missing.length ? `${count} for some of your words` : count;
  }
  if (filter.length) return "No results with these filters";
  if (q.trim()) return `No results for “${q}”`;
  return `Type to search ${entries.toLocaleString()} ${entries === 1 ? "entry" : "entries"}`;
}

/**
 * @param {string} address
 * @param {boolean} log
 */
function go(address, log) {
  if (address !== location.href) history.pushState({ place: scrollY }, "", address);
  box.value = currentState().q;
  return show(log);
}

form.addEventListener("submit", (event) => {
  event.preventDefault();
  // A phone's keyboard would cover the results.
  if (matchMedia("(pointer: coarse)").matches) input.blur();
  go(addressOf({ q: box.value }), true);
});

box.addEventListener("graffe-choose", (event) => {
  const { result, link } = /** @type {CustomEvent} */ (event).detail;
  if (link) return;
  event.preventDefault();
  go(addressOf({ q: result.text, literal: true }), false);
});

more.addEventListener("click", async () => {
  const state = currentState();
  const first = results.children.length;
  if (await go(addressOf({ ...state, page: Math.floor(first / PAGE_SIZE) + 1 }), false)) {
    /** @type {HTMLElement | undefined} */ (results.children[first])?.focus({ preventScroll: true });
  }
});

document.addEventListener("click", async (event) => {
  const link = /** @type {Element} */ (event.target).closest("a[data-state]");
  if (!(link instanceof HTMLAnchorElement) || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
  event.preventDefault();
  if (await go(link.href, false)) {
    scrollTo(0, 0);
    // The link has been drawn anew, and a keyboard's user goes on from there.
    const successor = [...facets.querySelectorAll("a")].find(({ dataset }) => dataset.filter === link.dataset.filter);
    (successor ?? /** @type {HTMLElement | null} */ (results.firstElementChild))?.focus({ preventScroll: true });
  }
});

/** A browser would scroll back before the results have come, and so fall short. */
async function revisit() {
  const place = history.state?.place ?? 0;
  box.value = currentState().q;
  if (await show(false)) scrollTo(0, place);
}

function keepPlace() {
  history.replaceState({ place: scrollY }, "");
}

history.scrollRestoration = "manual";
addEventListener("popstate", revisit);
addEventListener("scrollend", keepPlace);
addEventListener("click", keepPlace, { capture: true });

if (history.state) {
  revisit();
} else {
  keepPlace();
  box.value ||= currentState().q;
  if (!location.search) input.focus();
  show(true);
}
