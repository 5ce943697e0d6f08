// The badge: a small Moon and the phase, or the values of some rows.

/** @import {Layout} from "./types.js" */

import { h } from "./dom.js";
import { headline } from "./headline.js";
import { joined } from "./names.js";
import { icon } from "./parts.js";
import { factsOf } from "./rows.js";

export const STYLES = `
:host { height: auto; }
ha-card {
  contain: none; height: auto; min-height: var(--ha-badge-size, 36px);
  border-radius: var(--ha-badge-border-radius, calc(var(--ha-badge-size, 36px) / 2));
}
.badge { display: flex; align-items: center; gap: .55em; padding: .1em; padding-inline: .45em .9em; border-radius: inherit; }
.badge .moon { width: 1.5em; margin: .2em; }
.badge span { display: grid; line-height: 1.2; }
.badge b { font-size: .86em; }
.badge small { font-size: .72em; font-weight: 500; }
`;

/** @type {Layout["shapes"]} */
export const shapes = () => ({ plain: 1 });

/** @type {Layout["draw"]} */
export function draw(scene) {
  const { sky, options } = scene;
  const { title, entity } = headline(scene);
  const facts = options.rows.flatMap((row) => factsOf(scene, row));
  const name = options.title || sky.place;
  const told = facts.map(({ label, value }) => `${label} ${value}`);
  const values = facts.map(({ value, alone }) => alone ?? value);
  return h(
    "button.badge",
    { title: joined(name, title, ...told), ...scene.pressable(entity, true) },
    icon(scene),
    h("span", {}, name && h("small", {}, name), h("b", {}, joined(...values) || title)),
  );
}
