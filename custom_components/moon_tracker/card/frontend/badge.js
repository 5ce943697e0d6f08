// The badge: a small Moon and the phase, or the values of some rows.

/** @import {Layout} from "./types.js" */

import { caption } from "./caption.js";
import { h } from "./dom.js";
import { joinWithDots } from "./labels.js";
import { moonIcon } from "./picture.js";
import { rowItems } from "./row-definitions.js";
import "./upgrade.js";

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
export function draw(context) {
  const { sky, options } = context;
  const { title, entityKey } = caption(context);
  const items = options.rows.flatMap((row) => rowItems(context, row));
  const name = options.title || sky.place;
  const labelledValues = items.map(({ label, value, note }) =>
    joinWithDots(`${label} ${value}`, note),
  );
  const description = joinWithDots(name, title, ...labelledValues);
  const values = items.map(({ value, standaloneValue }) => standaloneValue ?? value);
  return h(
    "button.badge",
    {
      title: description,
      "aria-label": description,
      ...context.actionAttributes(entityKey, true),
    },
    moonIcon(context),
    h("span", {}, name && h("small", {}, name), h("b", {}, joinWithDots(...values) || title)),
  );
}
