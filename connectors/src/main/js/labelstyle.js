// The look of markers, streets and pins. It follows the `color-scheme` in force, and any rule of the page outranks it.

const RULES = `@layer wayside {
  .wayside-label { --halo: light-dark(#fff, #141a24) }
  .wayside-place, .wayside-street { -webkit-text-stroke: 3px var(--halo); paint-order: stroke }
  .wayside-place { color: var(--ink) }
  .wayside-street { color: light-dark(#252c38, #e9edf4); font-style: italic }
  .wayside-pin { border-radius: 9px; background: var(--ink); color: var(--halo); -webkit-text-stroke: 0 }
  .wayside-marker circle { fill: var(--ink); stroke: var(--halo); stroke-width: 1.2 }
  .wayside-marker path { fill: none; stroke: var(--halo); stroke-width: 1.3; stroke-linecap: round; stroke-linejoin: round }
}`;

/** @type {CSSStyleSheet | undefined} */
let sheet;

/**
 * A constructed sheet needs no leave from a content security policy.
 * @param {Element} element
 */
export function adoptLabelStyle(element) {
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync(RULES);
  }
  const root = element.getRootNode();
  const { adoptedStyleSheets } = root instanceof ShadowRoot ? root : document;
  if (!adoptedStyleSheets.includes(sheet)) {
    adoptedStyleSheets.push(sheet);
  }
}
