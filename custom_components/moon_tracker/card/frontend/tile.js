// A small Moon with two lines: the compact layout, and the head of the horizon and the calendar.

/** @import {Scene} from "./types.js" */

import { h } from "./dom.js";
import { briefEclipse, headline } from "./headline.js";
import { joined } from "./names.js";
import { arrowed, icon, nextCrossing, status } from "./parts.js";

export const TILE_STYLES = `
.tile { display: flex; align-items: center; gap: .7em; padding: .15em .7em; border-radius: .8em; }
.tile .moon { width: 2.3em; margin: .2em; }
.lines { display: grid; line-height: 1.25; }
.lines > span { font-size: .86em; margin-top: .1em; }
.short, [data-shape~="narrow"] .long { display: none; }
[data-shape~="narrow"] .short { display: block; }
[data-shape~="narrow"] .tile { gap: .45em; padding-inline: .45em; }
[data-shape~="narrow"] .tile .moon { width: 1.9em; }
`;

/**
 * @param {Scene} scene
 * @param {string | null} name What to say before the phase.
 */
export function tile(scene, name) {
  const { sky, formats } = scene;
  const { title, entity, news } = headline(scene);
  const percent = formats.percent(sky.illumination);
  const { event, time_s } = nextCrossing(sky);
  const clock = formats.otherClock(sky.time_s, "short");
  /** @param {string | undefined} line */
  const zoned = (line) => (clock ? `${line} ${clock}` : line);
  const long = zoned(sky.eclipse ? news : joined(news ?? percent, status(scene)));
  const brief = joined(!clock && percent, arrowed(event, formats.briefly(time_s, sky.time_s)));
  return h(
    "button.tile",
    { "aria-label": joined(name, title, long), ...scene.pressable(entity, true) },
    icon(scene, { "data-spare": 10 }),
    h(
      "span.lines",
      {},
      h("b", {}, name && h("span", { "data-spare": 9 }, `${name}\u00a0· `), title),
      h("span.long", { "data-spare": 8 }, long),
      h("span.short", { "data-spare": 8 }, zoned(briefEclipse(scene) ?? brief)),
    ),
  );
}
