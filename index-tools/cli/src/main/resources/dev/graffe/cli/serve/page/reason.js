// Why a result has its score: the terms of the sum, and the edit table of each typo.
import { queryString } from "./api.js";
import { element } from "./element.js";

/** How an explanation words a corrected term. The table takes up to 99 letters. */
const TYPO = /^"([^"]{1,99})" matches "([^"]{1,99})" in .* \(a typo\)$/;

/**
 * Returns a disclosure that is closed, or nothing for a result that has no explanation.
 * @param {import("./api.js").Result} result
 */
export function reason({ score, explanation }) {
  if (!explanation) return [];
  const { steps, logPrior, priorWeight } = explanation;
  const sum = element(
    "table",
    {},
    ...steps.map(({ intended, cost }) => row(intended, -cost)),
    row("popularity", priorWeight * logPrior),
    row("score", score),
  );
  const panel = element("div", { class: "reason" }, sum);
  const details = element("details", {}, element("summary", {}, "Why this result?"), panel);
  const typos = steps.map(({ intended }) => TYPO.exec(intended)).filter((typo) => typo !== null);
  const draw = () => panel.append(...typos.map(([, typed, intended]) => editTable(typed.toLowerCase(), intended)));
  details.addEventListener("toggle", draw, { once: true });
  return [details];
}

/**
 * @param {string} label
 * @param {number} value
 */
function row(label, value) {
  const signed = value.toFixed(2).replace("-", "−");
  return element("tr", {}, element("th", { scope: "row" }, label), element("td", {}, signed));
}

/**
 * @param {string} typed
 * @param {string} intended
 */
function editTable(typed, intended) {
  const alt = `The cheapest edits from “${typed}” to “${intended}”`;
  const picture = element("img", { alt, src: `table.svg${queryString({ typed, intended })}` });
  return element("figure", {}, element("figcaption", { "aria-hidden": "true" }, alt), picture);
}
