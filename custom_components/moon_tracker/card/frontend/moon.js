// The moon layout: the Moon alone, as large as its box allows.

/** @import {Layout} from "./types.js" */

import { h } from "./dom.js";
import { headline } from "./headline.js";
import { joined } from "./names.js";
import { orb } from "./parts.js";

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
export function draw(scene) {
  const { sky, options } = scene;
  const { title, entity, news } = headline(scene);
  const label = joined(options.title || sky.place, title, news);
  return h(
    "button.alone",
    { title: label, "aria-label": label, ...scene.pressable(entity, true) },
    orb(scene),
    options.title && h("b", {}, options.title),
  );
}
