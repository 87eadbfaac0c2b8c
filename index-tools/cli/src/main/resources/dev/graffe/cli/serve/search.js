// The combobox and the "did you mean" line.
import { element, marked } from "./element.js";
import { reason } from "./reason.js";

const [form, input, list, correction, status, why] =
  ["search", "query", "results", "correction", "status", "reason"].map((id) => document.getElementById(id));

/** The completions on show, with the query that they answer. */
let shown = { query: "", results: [] };
let active = -1;
/** Counts what the user has done. A reply is dropped unless its turn is still the latest. */
let turn = 0;

async function ask(route, parameters) {
  const reply = await fetch(`${route}?${new URLSearchParams(parameters)}`).catch(() => {
    throw new Error("the server does not answer");
  });
  const body = await reply.json();
  if (!reply.ok) throw new Error(body.error);
  return body;
}

/** @param {boolean} finished whether the user has said that the query is whole */
async function search(finished) {
  const mine = ++turn;
  const q = input.value;
  activate(-1);
  if (!q.trim()) return show({ query: q, results: [] }, undefined, "");
  try {
    const [completed, corrected] = await Promise.all([
      ask("complete", { q, top: 8, explain: true }),
      ask("correct", { q }),
    ]);
    if (mine !== turn) return;
    const count = completed.results.length;
    show(
      completed,
      otherReading(corrected, !finished && completed.results[0]?.edits === 0),
      count ? counted(count, "result") : "No entry matches",
    );
  } catch (failure) {
    if (mine === turn) show({ query: q, results: [] }, undefined, `Cannot search: ${failure.message}`);
  }
}

function counted(count, noun) {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** Returns the reading to offer, if any. A last word that is well on its way needs no mending. */
function otherReading(corrected, onItsWay) {
  const reading = [corrected, ...corrected.alternatives].find((each) => each.text === corrected.proposal);
  const premature = onItsWay && reading?.changes.every((change) => change.end === corrected.query.length);
  return premature ? undefined : reading;
}

function show(completed, reading, note) {
  shown = completed;
  list.replaceChildren(...shown.results.map(option));
  correction.replaceChildren(...(reading ? didYouMean(reading) : []));
  status.textContent = note;
  expand(shown.results.length > 0);
  explain(0);
}

function option(result, at) {
  const name = element("span", "name", marked(result.text, result.highlights));
  if (result.alias) name.append(element("small", "", marked(result.alias, result.aliasHighlights)));
  const fields = Object.values(result.fields).join(" · ");
  if (fields) name.append(element("small", "", fields));
  const item = element("li", "", [name, element("small", "edits", result.edits ? counted(result.edits, "edit") : "")]);
  item.id = `result-${at}`;
  item.setAttribute("role", "option");
  item.addEventListener("mousemove", () => at === active || visit(at));
  item.addEventListener("click", () => choose(at));
  return item;
}

function didYouMean(reading) {
  let shift = 0;
  const ranges = reading.changes.map((change) => {
    const start = change.start + shift;
    shift += change.to.length - change.from.length;
    return [start, start + change.to.length];
  });
  const link = element("a", "", marked(reading.text, ranges));
  link.href = `?${new URLSearchParams({ q: reading.text })}`;
  link.addEventListener("click", (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    input.value = reading.text;
    input.focus();
    search(true);
  });
  return [element("span", "", "Did you mean "), link, element("span", "", "?")];
}

function expand(open) {
  list.hidden = !open;
  input.setAttribute("aria-expanded", String(open));
  activate(-1);
}

function activate(at) {
  active = at;
  [...list.children].forEach((item, i) => item.setAttribute("aria-selected", String(i === at)));
  if (at < 0) input.removeAttribute("aria-activedescendant");
  else input.setAttribute("aria-activedescendant", list.children[at].id);
}

function explain(at) {
  const result = shown.results[at];
  why.replaceChildren(...(result ? reason(shown.query, result) : []));
  why.hidden = !result;
}

function visit(at) {
  activate(at);
  explain(at);
}

function choose(at) {
  turn++;
  input.value = shown.results[at].text;
  correction.replaceChildren();
  status.textContent = "";
  expand(false);
  explain(at);
}

/** @param {1 | -1} step */
function move(step) {
  const count = shown.results.length;
  if (list.hidden && input.value !== shown.query) {
    search(false);
  } else if (count > 0) {
    if (list.hidden) expand(true);
    visit(active < 0 && step < 0 ? count - 1 : (active + step + count) % count);
    list.children[active].scrollIntoView({ block: "nearest" });
  }
}

function dismiss() {
  if (list.hidden) {
    input.value = "";
    search(false);
  } else {
    turn++;
    expand(false);
  }
}

const KEYS = new Map([
  ["ArrowDown", () => move(1)],
  ["ArrowUp", () => move(-1)],
  ["Escape", dismiss],
]);

input.addEventListener("keydown", (event) => {
  if (event.isComposing || !KEYS.has(event.key)) return;
  event.preventDefault();
  KEYS.get(event.key)();
});
input.addEventListener("input", () => search(false));
input.addEventListener("click", () => list.hidden && search(false));
// Keeps the focus in the box.
list.addEventListener("mousedown", (event) => event.preventDefault());
form.addEventListener("submit", (event) => {
  event.preventDefault();
  if (active >= 0) choose(active);
  else search(true);
});

input.value ||= new URLSearchParams(location.search).get("q") ?? "";
search(true);
