// The moon layout: the Moon alone, as large as the card allows.

/** @import {Layout} from "./types.js" */

import { caption } from "./caption.js";
import { acceptOldContext } from "./compatibility.js";
import { h } from "./dom.js";
import { largeMoon } from "./elements.js";
import { joinWithDots } from "./labels.js";

export const STYLES = `
.alone {
  display: flex; flex-direction: column; gap: .6em; padding: .9em;
  color: var(--ink); background: var(--stars), var(--sky);
}
[data-sky="hidden"] .alone { padding: .4em; }
.alone .orb { flex: 1 0 auto; width: 100%; min-height: 2em; }
ha-card:not([data-fixed]) .orb { aspect-ratio: 1; max-height: 75vh; }
.alone b { font-size: 1.15em; font-weight: 400; text-align: center; width: 100%; }
`;

/** @type {Layout["shapes"]} */
export function shapes({ widthEm, heightEm = widthEm }) {
  return { plain: Math.min(widthEm, heightEm) / 22 };
}

/** @type {Layout["draw"]} */
function drawMoon(context) {
  const { sky, options } = context;
  const { title, entityKey, subtitle } = caption(context);
  const label = joinWithDots(options.title || sky.place, title, subtitle);
  return h(
    "button.alone",
    { title: label, "aria-label": label, ...context.actionAttributes(entityKey, true) },
    largeMoon(context),
    options.title && h("b", {}, options.title),
  );
}

export const draw = acceptOldContext(drawMoon);
