// Makes the nodes of the box and the page. A string always becomes text, and never markup.

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} attributes
 * @param {(string | Node)[]} content
 */
export function element(tag, attributes, ...content) {
  const made = document.createElement(tag);
  setAttributes(made, attributes);
  made.append(...content);
  return made;
}

/**
 * @param {Element} target
 * @param {Record<string, string>} attributes
 */
export function setAttributes(target, attributes) {
  for (const [name, value] of Object.entries(attributes)) target.setAttribute(name, value);
}

/**
 * Returns a text with some ranges of it marked.
 * @param {string} text
 * @param {import("./api.js").Ranges} ranges
 */
export function marked(text, ranges) {
  const nodes = [];
  let done = 0;
  for (const [start, end] of ranges) {
    nodes.push(text.slice(done, start), element("mark", {}, text.slice(start, end)));
    done = end;
  }
  return [...nodes, text.slice(done)];
}

/**
 * Returns about `length` characters of a text, around its first marked range.
 * @param {string} text
 * @param {import("./api.js").Ranges} ranges
 * @param {number} length
 */
export function excerpt(text, ranges, length) {
  const [first, firstEnd] = ranges[0] ?? [0, 0];
  const start = firstEnd > length ? Math.min(first, cutAt(text, first - Math.floor(length / 4))) : 0;
  const end = Math.max(firstEnd, cutAt(text, start + length));
  /** @type {import("./api.js").Ranges} */
  const inside = ranges.filter(([from]) => from < end).map(([from, to]) => [from - start, to - start]);
  const nodes = marked(text.slice(start, end).trimEnd(), inside);
  return [start > 0 ? "…" : "", ...nodes, end < text.length ? "…" : ""];
}

/**
 * Moves a place forward to a word that starts nearby, or at least out of a surrogate pair.
 * @param {string} text
 * @param {number} place
 */
function cutAt(text, place) {
  if (place <= 0) return 0;
  const space = text.slice(place - 1, place + 15).search(/\s/);
  if (space >= 0) return place + space;
  return place + (/[\uDC00-\uDFFF]/.test(text.charAt(place)) ? 1 : 0);
}
