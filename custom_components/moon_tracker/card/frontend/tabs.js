// The tabs with which a card switches between its `views`.

/** @import {RenderContext} from "./types.js" */

import { h } from "./dom.js";

export const TAB_STYLES = `
header { container-type: inline-size; }
header > * { --scale: clamp(1em, 1.2cqw, 1.7em); }
header h2 { padding-bottom: .1em; font-size: calc(1.3 * var(--scale)); overflow-wrap: anywhere; }
.tabs { display: flex; justify-content: center; gap: .25em; padding: .45em; font-size: var(--scale); }
[data-shape~="wide"] .tabs { padding-top: .8em; }
.tabs button {
  flex: 1 1 0; display: flex; align-items: center; justify-content: center; gap: .45em;
  max-width: 13em; height: 2.6em; padding: 0 .6em; border-radius: 1.3em; white-space: nowrap;
  color: var(--secondary-text-color); font-weight: 500; --mdc-icon-size: 1.3em;
}
.tabs [aria-selected="true"] {
  color: var(--primary-text-color); background: color-mix(in srgb, var(--primary-color) 16%, transparent);
}
.tabs [aria-selected="true"] ha-icon { color: var(--primary-color); }
@media (hover: hover) {
  .tabs [aria-selected="false"]:hover { background: color-mix(in srgb, currentColor 10%, transparent); }
}
[data-tabs="icons"] .tabs span, [data-tabs="labels"] .tabs ha-icon { display: none; }
[data-tabs="icons"] .tabs button { padding: 0; }
`;

/** @type {Record<string, {icon: string, labelKey?: string}>} */
const TABS = {
  compact: { icon: "card-text-outline" },
  // On a card about the Moon, a tab named "Full" would be taken for the full moon.
  full: { icon: "moon-waning-crescent", labelKey: "common.card_today" },
  horizon: { icon: "chart-bell-curve" },
  calendar: { icon: "calendar-month-outline" },
  moon: { icon: "moon-full" },
};

/**
 * Returns the card's title and its tabs.
 * @param {Pick<RenderContext, "options" | "translate">} context
 * @param {string} shown
 * @param {(layout: string) => void} show
 */
export function header({ options: { title, views }, translate }, shown, show) {
  const [index, stepRight] = [views.indexOf(shown), translate.isRightToLeft ? -1 : 1];
  /** @type {Record<string, number | undefined>} */
  const indexAfterKey = {
    ArrowLeft: index - stepRight + views.length,
    ArrowRight: index + stepRight + views.length,
    Home: 0,
    End: views.length - 1,
  };
  /** @param {KeyboardEvent & {currentTarget: HTMLElement}} event */
  const onkeydown = (event) => {
    const next = indexAfterKey[event.key];
    if (next === undefined) return;
    event.preventDefault();
    event.currentTarget.querySelectorAll("button")[next % views.length].focus();
    show(views[next % views.length]);
  };
  const tabs = views.map((layout) => {
    const { icon, labelKey = `selector.card_layout.options.${layout}` } = TABS[layout];
    const attributes = {
      role: "tab",
      title: translate(labelKey),
      tabindex: layout === shown ? 0 : -1,
      "aria-selected": layout === shown,
      onclick: () => show(layout),
    };
    const label = h("span", {}, translate(labelKey));
    return h("button", attributes, h("ha-icon", { icon: `mdi:${icon}` }), label);
  });
  return h(
    "header",
    {},
    title && h("h2", {}, title),
    h("div.tabs", { role: "tablist", onkeydown }, tabs),
  );
}
