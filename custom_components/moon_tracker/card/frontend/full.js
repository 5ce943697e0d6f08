// The full layout: the Moon in its sky, and the configured rows.

/** @import {Layout, RenderContext} from "./types.js" */
/** @import {RowItem} from "./row-definitions.js" */

import { caption } from "./caption.js";
import { h } from "./dom.js";
import { cardTitle, droppable, timeZoneNote } from "./elements.js";
import { largeMoon } from "./picture.js";
import { upOrDownUntil } from "./rise-set.js";
import { isShortRow, rowItems } from "./row-definitions.js";

export const STYLES = `
.full { display: grid; grid-template: auto 1fr auto / 1fr; }
.hero {
  grid-row: 2; display: flex; align-items: center; gap: 1.4em; padding: 1.5em 1.3em;
  color: var(--text); background: var(--sky);
}
.hero .moon-box { flex: 0 0 38%; align-self: stretch; min-width: 4.5em; min-height: 4.5em; }
ha-card:not([data-fixed]) .hero .moon-box { min-height: var(--moon-box, 8.5em); }
[data-fixed] .hero { padding-block: .7em; }
[data-fixed] .hero .moon-box { margin-block: .2em; }
.caption { display: grid; gap: .25em; }
.caption b { font-size: 1.6em; line-height: 1.15; font-weight: 400; }
.caption span, .caption small { color: var(--dim); }
.caption .subtitle { color: var(--gold); }
.facts { grid-row: 3; display: grid; align-content: center; padding: 0 .55em; }
.row { display: flex; flex-wrap: wrap; padding: .3em 0; }
.row + .row, [data-sky="hidden"]:not([data-shape~="wide"]) .row { border-top: 1px solid var(--divider-color); }
.fact { display: flex; flex-direction: column; flex: 1 1 max(50%, 8em); padding: .5em .4em .5em .8em; border-radius: .8em; }
[dir="rtl"] .fact { padding-inline: .8em .4em; }
.values .fact { flex-basis: max(30%, 5em); }
.fact b { font-size: 1.1em; }
.fact > span::first-letter { text-transform: uppercase; }
@media (hover: hover) {
  .fact:enabled:hover { background: color-mix(in srgb, currentColor 6%, transparent); }
}
[data-fixed] .row { padding: .1em 0; }
[data-fixed] .fact { padding-block: .3em; }

[data-shape~="roomy"] { --moon-box: 11em; }
[data-shape~="upright"] .hero { flex-direction: column; justify-content: center; gap: .9em; padding: 1.2em .7em; text-align: center; }
[data-shape~="upright"] .hero .moon-box { flex: 1 0 auto; }
[data-shape~="upright"] .time-zone { justify-content: center; }
[data-shape~="narrow"] .caption b { font-size: 1.2em; }
[data-shape~="tiny"] .caption b { font-size: 1em; font-weight: 500; }
ha-card[data-shape~="tiny"] .hero { gap: .4em; padding: .5em .3em; }
[data-shape~="tiny"] .hero .moon-box { min-height: 2.4em; }
[data-shape~="narrow"] .facts { padding: 0; }
[data-shape~="narrow"]:not([data-shape~="upright"]) .hero { gap: .7em; padding: .4em .7em; }
[data-shape~="narrow"]:not([data-shape~="upright"]) .hero .moon-box { flex-basis: 28%; min-width: 2.6em; min-height: 2.6em; }
[data-shape~="wide"] .full:has(.row:not([data-dropped])) { grid-template: auto 1fr / 1fr 1fr; }
[data-shape~="wide"] h2 { grid-column: 1 / -1; }
[data-shape~="wide"] .facts { grid-area: 2 / 2; padding: .3em 1em; }
[data-drawn-sky][data-shape~="wide"] .facts:has(.row:not([data-dropped])) {
  align-self: center; margin: .6em 1.6em; padding: .2em .7em; border-radius: 1em; background: #060a1e47;
}
[data-shape~="wide"][data-shape~="upright"] .hero { padding: 2em 1em 1.5em; }
`;

/** @type {Layout["shapes"]} */
export function shapes({ widthEm, heightEm }) {
  const aspect = heightEm ? widthEm / heightEm : undefined;
  const isWide = aspect ? aspect > 1.2 && widthEm > 34 : widthEm > 50;
  const isTall = !!heightEm && heightEm > Math.max(0.85 * widthEm, 30);
  return {
    "wide upright": isWide && !!aspect && aspect < 2.4 && widthEm / 50,
    "wide roomy": isWide && widthEm / 68,
    upright: isTall && widthEm > 16 && widthEm / 30,
    roomy: widthEm > 30 && widthEm / 38,
    plain: widthEm > 20 && 1,
    "upright narrow": 1,
    narrow: !!aspect && 1,
    "upright narrow tiny": widthEm < 14 && 1,
  };
}

/**
 * Puts neighbouring items of the same kind on one line: up to three short values, or two events.
 * @param {RenderContext} context
 */
function groupIntoLines(context) {
  /** @type {{kind: string, items: RowItem[]}[]} */
  const lines = [];
  for (const row of context.options.rows) {
    const [kind, maxItems] = isShortRow(row) ? ["values", 3] : ["events", 2];
    const [items, last] = [rowItems(context, row), lines.at(-1)];
    if (last?.kind === kind && last.items.length + items.length <= maxItems) {
      last.items.push(...items);
    } else if (items.length) lines.push({ kind, items });
  }
  return lines;
}

/**
 * @param {RenderContext} context
 * @param {RowItem} item
 */
function itemButton(context, { entityKey, label, value, detail, note }) {
  const valueLine = h("span", {}, h("b", {}, value), detail && [" ", h("small", {}, detail)]);
  const children = [h("small", {}, label), valueLine, note && h("small", {}, note)];
  return h("button.fact", context.actionAttributes(entityKey), children);
}

/** @type {Layout["draw"]} */
export function draw(context) {
  const { sky } = context;
  const { title, entityKey, subtitle, note } = caption(context);
  // The note of a solar eclipse is a safety warning, so it stays longer than the other texts.
  const notePriority = sky.eclipse ? 6 : 2;
  return h(
    "div.full",
    {},
    cardTitle(context),
    h(
      "button.hero",
      context.actionAttributes(entityKey, true),
      largeMoon(context),
      h(
        "span.caption",
        {},
        sky.place && h("small", droppable(4), sky.place),
        h("b", {}, title),
        subtitle && h("span.subtitle", droppable(5), subtitle),
        !sky.eclipse?.visible_s && h("span", droppable(3), upOrDownUntil(context)),
        note && h("small", droppable(notePriority), note),
        timeZoneNote(context, 5),
      ),
    ),
    h(
      "div.facts",
      {},
      groupIntoLines(context).map(({ kind, items }) => {
        const buttons = items.map((item) => itemButton(context, item));
        return h(`div.row.${kind}`, droppable(1), buttons);
      }),
    ),
  );
}
