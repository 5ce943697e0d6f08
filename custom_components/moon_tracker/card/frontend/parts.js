// Pieces that several layouts share.

/** @import {Scene, Sky} from "./types.js" */

import { h } from "./dom.js";
import { headline } from "./headline.js";
import { joined } from "./names.js";

/** @param {Sky} sky */
function nextCrossing(sky) {
  return sky.upcoming[sky.above_horizon ? "moonset" : "moonrise"];
}

/**
 * Returns "Up until 05:42" or "Down until Saturday".
 * @param {Scene} scene
 */
export function status({ sky, words, formats }) {
  const when = formats.when(nextCrossing(sky).time_s, sky.date);
  return words(`common.card_${sky.above_horizon ? "up" : "down"}_until`, { when });
}

/**
 * The compact layout, and the heading of the others that have no picture of their own.
 * @param {Scene} scene
 */
export function tile(scene) {
  const { sky, formats } = scene;
  const { title, entity, news } = headline(scene);
  const percent = formats.percent(sky.illumination);
  const next = formats.briefly(nextCrossing(sky).time_s, sky.time_s);
  const brief = joined(percent, `${sky.above_horizon ? "↓" : "↑"} ${next}`);
  return h(
    "button.tile",
    { onclick: () => scene.moreInfo(entity) },
    h("img.moon", { src: scene.picture, alt: "" }),
    h(
      "span.lines",
      {},
      h("b", {}, joined(sky.place, title)),
      h("span.long", {}, sky.eclipse ? news : joined(news ?? percent, status(scene))),
      h("span.short", { "aria-hidden": true }, sky.eclipse ? briefEclipse(scene) : brief),
    ),
  );
}

/**
 * Returns "Total → 04:02", or the times from and until which it can be seen.
 * @param {Scene} scene
 */
function briefEclipse({ sky: { eclipse }, words, formats }) {
  if (!eclipse?.visible_s) return words("common.calendar_not_visible");
  if (!eclipse.until_s) return eclipse.visible_s.map((timeS) => formats.time(timeS)).join("–");
  const stage = words(
    `entity.sensor.next_${eclipse.event}.state_attributes.kind.state.${eclipse.stage}`,
  );
  return `${stage} → ${formats.time(eclipse.until_s)}`;
}
