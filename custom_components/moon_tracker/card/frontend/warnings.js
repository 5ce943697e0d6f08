// Points out the options that the card ignores. It is loaded only for a config that has some.

/** @import {Options} from "./types.js" */
/** @import {Translator} from "./translations.js" */

import { h } from "./dom.js";
import "./upgrade.js";

// Where there is no room for the text, it shrinks to a mark in a corner, and is the mark's tooltip.
export const WARNING_STYLES = `
aside {
  display: flex; gap: .5em; padding: .6em 1em; border-top: 1px solid var(--divider-color);
  overflow-wrap: anywhere; --mdc-icon-size: 1.2em;
}
aside ha-icon { color: var(--warning-color); }
:is([data-fixed], [data-badge]) > aside {
  position: absolute; top: .3em; inset-inline-end: .3em; padding: 0; border: 0; --mdc-icon-size: 1em;
}
:is([data-fixed], [data-badge]) > aside small { display: none; }
[data-badge] > aside { top: calc(50% - .5em); inset-inline-end: .7em; }
[data-badge]:has(> aside) .badge { padding-inline-end: 2em; }
`;

/** @type {Record<string, string | undefined>} What to do instead of other Moon cards' options. */
const HINT_KEYS = {
  latitude: "card_hint_place",
  longitude: "card_hint_place",
  hide_background: "card_hint_sky",
};

/**
 * @param {Options} options
 * @param {Translator} translate
 */
export function warningText({ unknownKeys, ignoredView, layout }, translate) {
  const hintKeys = new Set(unknownKeys.flatMap((key) => HINT_KEYS[key] ?? []));
  if (layout === "badge") hintKeys.delete("card_hint_sky");
  return [
    unknownKeys.length &&
      translate("common.card_unknown_options", { options: unknownKeys.join(", ") }),
    ...[...hintKeys].map((key) => translate(`common.${key}`)),
    ignoredView && translate(`exceptions.${ignoredView.key}.message`, ignoredView.values),
  ]
    .filter(Boolean)
    .join(" ");
}

/**
 * @param {Options} options
 * @param {Translator} translate
 */
export function warning(options, translate) {
  const text = warningText(options, translate);
  const icon = h("ha-icon", { icon: "mdi:alert-outline" });
  return h("aside", { role: "note", title: text }, icon, h("small", { dir: "auto" }, text));
}
