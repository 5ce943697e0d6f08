// The moon layout: the Moon alone, as large as the card allows.

/** @import {Layout} from "./types.js" */

import { caption } from "./caption.js";
import { h } from "./dom.js";
import { joinWithDots } from "./labels.js";
import { largeMoon } from "./picture.js";
import "./upgrade.js";

export const STYLES = `
.moon-only {
  display: flex; flex-direction: column; gap: .6em; padding: .9em;
  color: var(--text); background: var(--sky);
}
[data-sky="hidden"] .moon-only { padding: .4em; }
.moon-only .moon-box { flex: 1 0 auto; width: 100%; min-height: 2em; }
ha-card:not([data-fixed]) .moon-box { aspect-ratio: 1; max-height: 75vh; }
.moon-only b { font-size: 1.15em; font-weight: 400; text-align: center; width: 100%; }
`;

/** @type {Layout["shapes"]} */
export function shapes({ widthEm, heightEm = widthEm }) {
  return { plain: Math.min(widthEm, heightEm) / 22 };
}

/** @type {Layout["draw"]} */
export function draw(context) {
  const { sky, options } = context;
  const { title, entityKey, subtitle } = caption(context);
  const label = joinWithDots(options.title || sky.place, title, subtitle);
  return h(
    "button.moon-only",
    {
      title: label,
      "aria-label": label,
      ...context.actionAttributes(entityKey, true),
    },
    largeMoon(context),
    options.title && h("b", {}, options.title),
  );
}
