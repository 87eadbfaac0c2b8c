// <graffe-search>: a search box that lists the best entries at each keystroke.
import { ask, HOME, queryString } from "./page/api.js";
import { adoptStyle } from "./page/box-style.js";
import { element } from "./page/element.js";
import { excerpts, linkOf, struck, title } from "./page/entry.js";
import { Listbox } from "./page/listbox.js";

/** @import {Answer, Info, Result} from "./page/api.js" */

/** The attributes, with their defaults. */
const SETTINGS = {
  top: "6",
  filter: "",
  placeholder: "Search",
  "all-text": "All results ({total})",
  "none-text": "No results",
  "error-text": "Search is unavailable",
};

/** What the input has, unless the site's own says otherwise. */
const INPUT = {
  type: "text",
  name: "q",
  maxlength: "1000",
  enterkeyhint: "search",
  autocomplete: "off",
  autocapitalize: "off",
  autocorrect: "off",
  spellcheck: "false",
};

const DETAIL_LENGTH = 60;

/** Safari ends a composition before the key that ends it, and gives that key this code. */
const COMPOSITION_KEY = 229;

/**
 * Returns the input of a box, which is made if the site has put none there.
 * @param {HTMLElement} host
 */
function inputOf(host) {
  const own = [...host.querySelectorAll("input")].find(({ type }) => type === "text" || type === "search");
  return own ?? host.appendChild(element("input", {}));
}

/** Searches for what is typed into one input, and acts on what is chosen. */
class Box {
  #host;
  #input;
  #listbox;
  /** @type {Promise<Info> | undefined} */
  #info;
  /** Counts requests. A reply is dropped if a later one is on show, or the popup was closed since. */
  #asked = 0;
  #shown = 0;

  /** @param {HTMLElement} host */
  constructor(host) {
    this.#host = host;
    const input = inputOf(host);
    const placeholder = input.placeholder || this.#setting("placeholder");
    // A label around the box would take in the text of the list.
    const around = host.closest("label")?.textContent?.trim();
    const label = input.labels?.length && !around ? {} : { "aria-label": around || placeholder };
    for (const [name, value] of Object.entries({ ...INPUT, placeholder, ...label })) {
      if (!input.hasAttribute(name)) input.setAttribute(name, value);
    }
    this.#input = input;
    this.#listbox = new Listbox(input, host, placeholder);
    input.addEventListener("input", (event) => this.#type(/** @type {InputEvent} */ (event)));
    input.addEventListener("compositionend", () => this.#search());
    input.addEventListener("keydown", (event) => this.#press(event));
    input.addEventListener("click", () => this.#listbox.isOpen || this.#search());
    input.addEventListener("blur", () => this.close());
  }

  /** @param {keyof SETTINGS} name */
  #setting(name) {
    return this.#host.getAttribute(name) ?? SETTINGS[name];
  }

  #filters() {
    return [this.#setting("filter")].filter(Boolean);
  }

  close() {
    this.#shown = ++this.#asked;
    this.#listbox.close();
  }

  /**
   * Letters on their way to Chinese or Japanese are no query. But a phone's keyboard composes every
   * word, and a Korean syllable is composed until the next one starts.
   * @param {InputEvent} event
   */
  #type({ isComposing, data }) {
    this.#listbox.activate(-1);
    if (!isComposing || /[가-힣]$/.test(data ?? "") || matchMedia("(pointer: coarse)").matches) this.#search();
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    if (event.isComposing || event.keyCode === COMPOSITION_KEY) return;
    const listbox = this.#listbox;
    switch (event.key) {
      case "ArrowDown":
      case "ArrowUp":
        if (listbox.isOpen) listbox.move(event.key === "ArrowDown" ? 1 : -1);
        else this.#search();
        break;
      case "Enter":
        if (listbox.activeOption) listbox.activeOption.choose();
        else this.#submit();
        break;
      case "Escape":
        // With nothing to dismiss, the key is for a dialog around the box.
        if (!listbox.isOpen && !this.#input.value) return;
        if (!listbox.isOpen) this.#input.value = "";
        this.close();
        break;
      default:
        return;
    }
    event.preventDefault();
  }

  async #search() {
    const q = this.#input.value;
    if (!q.trim()) return this.close();
    const turn = ++this.#asked;
    const [options, summary] = await this.#find(q);
    if (turn > this.#shown) {
      this.#shown = turn;
      this.#listbox.open(options, summary);
    }
  }

  /**
   * @param {string} q
   * @returns {Promise<[import("./page/listbox.js").Option[], string]>}
   */
  async #find(q) {
    try {
      /** @type {[Info, Answer]} */
      const [info, { results, total, totalExact }] = await Promise.all([
        (this.#info ??= ask("info")),
        ask("search", { q, typing: true, top: this.#setting("top"), filter: this.#filters() }),
      ]);
      if (results.length === 0) return [[], this.#setting("none-text")];
      const all = this.#setting("all-text").replace("{total}", total.toLocaleString() + (totalExact ? "" : "+"));
      const options = results.map((result) => this.#option(q, result, info));
      const last = { key: "", content: [all], className: "graffe-all", choose: () => this.#submit() };
      return [all ? [...options, last] : options, all];
    } catch (failure) {
      this.#info = undefined;
      console.warn(`graffe-search: ${/** @type {Error} */ (failure).message}`);
      return [[], this.#setting("error-text")];
    }
  }

  /**
   * @param {string} query
   * @param {Result} result
   * @param {Info} info
   */
  #option(query, result, info) {
    const detail = excerpts(result, info, DETAIL_LENGTH)[0] ?? [Object.values(result.tags).flat().join(" · ")];
    const link = linkOf(result, info);
    const missing = element("span", { class: "graffe-missing" }, ...struck(result));
    return {
      key: result.id ?? result.text,
      content: [
        element("div", { class: "graffe-title", dir: "auto" }, ...title(result), missing),
        element("div", { class: "graffe-detail", dir: "auto" }, ...detail),
      ],
      choose: () => {
        this.close();
        if (!this.#emit("graffe-choose", { query, result, link })) return;
        this.#input.value = result.text;
        if (link) location.assign(link);
      },
    };
  }

  #submit() {
    this.close();
    const { value: query, form } = this.#input;
    if (!this.#emit("graffe-submit", { query })) return;
    if (form) form.requestSubmit();
    else if (query.trim()) location.assign(new URL(queryString({ q: query, filter: this.#filters() }), HOME));
  }

  /**
   * Returns false if the site has prevented the default.
   * @param {string} type
   * @param {object} detail
   */
  #emit(type, detail) {
    return this.#host.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true, cancelable: true }));
  }
}

class GraffeSearch extends HTMLElement {
  /** @type {Box | undefined} */
  #box;

  connectedCallback() {
    adoptStyle(this);
    this.#box ??= new Box(this);
    // A value that was set before this script came hides the accessor.
    const early = Object.getOwnPropertyDescriptor(this, "value");
    if (early && Reflect.deleteProperty(this, "value")) this.value = early.value;
  }

  /** The text in the box. Setting it closes the list, and does not search. */
  get value() {
    return inputOf(this).value;
  }

  set value(text) {
    inputOf(this).value = text;
    this.#box?.close();
  }
}

if (!customElements.get("graffe-search")) customElements.define("graffe-search", GraffeSearch);
