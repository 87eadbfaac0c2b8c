// The look of the box. No rule has any specificity, so each rule of a site wins.

const SHEET = new CSSStyleSheet();
SHEET.replaceSync(`
  :where(graffe-search:not([hidden])) { display: block; position: relative; max-width: 36em; }
  :where(graffe-search input) { box-sizing: border-box; width: 100%; padding: 0.5em 0.75em; font: inherit; }
  :where(.graffe-popup) {
    position: absolute; z-index: 1000; inset: 100% 0 auto; margin-top: 0.25em; padding: 0.25em;
    overflow-wrap: anywhere; text-align: start;
    border: 1px solid #8886; border-radius: 0.5em; box-shadow: 0 0.5em 1.5em #0003;
    background: var(--graffe-backdrop, Canvas); color: var(--graffe-ink, CanvasText);
  }
  :where(.graffe-popup[popover]) {
    position: fixed; inset: anchor(bottom) auto auto anchor(left); position-try-fallbacks: flip-block;
    box-sizing: border-box; width: anchor-size(width); margin: 0.25em 0 0;
  }
  :where(.graffe-popup > [role="listbox"]) { max-height: 70vh; overflow-y: auto; }
  :where(.graffe-option, .graffe-note) { padding: 0.4em 0.6em; border-radius: 0.3em; }
  :where(.graffe-option) { cursor: pointer; }
  :where(.graffe-option:hover) { background: #8882; }
  :where(.graffe-option[aria-selected="true"]) { background: #8883; outline: 2px solid; outline-offset: -2px; }
  :where(.graffe-option mark) { background: none; color: inherit; font-weight: bold; }
  :where(.graffe-detail) { overflow: hidden; white-space: nowrap; text-overflow: ellipsis; }
  :where(.graffe-detail, .graffe-missing) { font-size: 0.85em; opacity: 0.8; }
  :where(.graffe-missing) { float: inline-end; margin-inline-start: 1em; }
  :where(.graffe-all) { font-size: 0.9em; text-decoration: underline; }
  :where(.graffe-status) { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
`);

/**
 * Adds the rules to the document or shadow root of a box. A content policy allows this, and might
 * refuse a style element.
 * @param {Element} box
 */
export function adoptStyle(box) {
  const root = /** @type {Document | ShadowRoot} */ (box.getRootNode());
  if (!root.adoptedStyleSheets.includes(SHEET)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, SHEET];
}

/**
 * Lets a popup open in the top layer, where no dialog or header clips it, if the browser can tie it to its box.
 * @param {HTMLElement} popup
 * @param {HTMLElement} box
 * @param {string} name one that no other box has
 */
export function lift(popup, box, name) {
  if (!CSS.supports("position-try-fallbacks: flip-block")) return;
  box.style.setProperty("anchor-name", `--${name}`);
  popup.style.setProperty("position-anchor", `--${name}`);
  popup.popover = "manual";
}

/**
 * Gives a popup the colours of the nearest opaque element around it, since backgrounds are not inherited.
 * @param {HTMLElement} popup
 */
export function blendIn(popup) {
  for (let around = popup.parentElement; around; around = around.parentElement) {
    const { backgroundColor, color } = getComputedStyle(around);
    if (!/^rgba|\//.test(backgroundColor)) {
      popup.style.setProperty("--graffe-backdrop", backgroundColor);
      popup.style.setProperty("--graffe-ink", color);
      return;
    }
  }
  popup.style.removeProperty("--graffe-backdrop");
  popup.style.removeProperty("--graffe-ink");
}
