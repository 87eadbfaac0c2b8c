// The popup of a combobox, after the pattern of WAI-ARIA. The focus never leaves the input.
import { blendIn, lift } from "./box-style.js";
import { element, setAttributes } from "./element.js";

/** @typedef {{key: string, content: (string | Node)[], className?: string, choose: () => void}} Option */

let count = 0;

export class Listbox {
  #input;
  #list = element("div", { id: `graffe-list-${++count}`, role: "listbox", tabindex: "-1" });
  #note = element("div", { class: "graffe-note", "aria-hidden": "true" });
  #popup = element("div", { class: "graffe-popup" }, this.#list, this.#note);
  #status = element("div", { class: "graffe-status", role: "status" });
  /** @type {Option[]} */
  #options = [];
  #active = -1;

  /**
   * @param {HTMLInputElement} input
   * @param {HTMLElement} host where the popup goes
   * @param {string} label
   */
  constructor(input, host, label) {
    this.#input = input;
    setAttributes(input, { role: "combobox", "aria-autocomplete": "list", "aria-controls": this.#list.id });
    this.#list.setAttribute("aria-label", label);
    this.#popup.addEventListener("mousedown", (event) => event.preventDefault());
    // A label around the box would pass the click on to the input.
    this.#popup.addEventListener("click", (event) => event.preventDefault());
    // A copy of a box comes with its parts.
    host.querySelectorAll(".graffe-popup, .graffe-status").forEach((part) => part.remove());
    host.append(this.#popup, this.#status);
    lift(this.#popup, host, this.#list.id);
    this.close();
  }

  get isOpen() {
    return !this.#popup.hidden;
  }

  /** @returns {Option | undefined} */
  get activeOption() {
    return this.#options[this.#active];
  }

  /**
   * Shows options. The active one stays so if its key is among them.
   * @param {Option[]} options
   * @param {string} summary is read aloud, and is shown if there are no options
   */
  open(options, summary) {
    const active = this.activeOption?.key;
    this.#fill(options, summary);
    this.activate(options.findIndex(({ key }) => key === active));
    blendIn(this.#popup);
    this.#show(true);
    if (!this.activeOption) this.#list.scrollTop = 0;
  }

  close() {
    this.#fill([], "");
    this.#show(false);
  }

  /** @param {boolean} open */
  #show(open) {
    this.#popup.hidden = !open;
    if (this.#popup.popover && this.#popup.isConnected) this.#popup.togglePopover(open);
  }

  /**
   * Moves through the options, and from either end back to the typed text.
   * @param {1 | -1} step
   */
  move(step) {
    const places = this.#options.length + 1;
    this.activate(((this.#active + 1 + step + places) % places) - 1);
    this.#list.children[this.#active]?.scrollIntoView({ block: "nearest" });
  }

  /** @param {number} at an option, or -1 for none */
  activate(at) {
    this.#active = at;
    [...this.#list.children].forEach((row, i) => row.setAttribute("aria-selected", String(i === at)));
    if (at < 0) this.#input.removeAttribute("aria-activedescendant");
    else this.#input.setAttribute("aria-activedescendant", this.#list.children[at].id);
  }

  /**
   * @param {Option[]} options
   * @param {string} summary
   */
  #fill(options, summary) {
    this.#options = options;
    this.#list.replaceChildren(
      ...options.map(({ content, className = "", choose }, at) => {
        const attributes = { id: `${this.#list.id}-${at}`, class: `graffe-option ${className}`.trim(), role: "option" };
        const row = element("div", attributes, ...content);
        row.addEventListener("click", choose);
        return row;
      }),
    );
    this.#list.hidden = options.length === 0;
    this.#note.hidden = options.length > 0;
    this.#note.textContent = options.length ? "" : summary;
    this.#status.textContent = summary;
    this.#input.setAttribute("aria-expanded", String(options.length > 0));
    this.activate(-1);
  }
}
