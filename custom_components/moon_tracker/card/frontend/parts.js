// Pieces that several layouts share.

/** @import {Scene, Sky} from "./types.js" */

import { h } from "./dom.js";
import { headline } from "./headline.js";
import { joined } from "./names.js";

/**
 * Returns when the Moon next comes or goes: at the skyline, if there is one and it ever does.
 * @param {Sky} sky
 */
function nextCrossing({ upcoming, above_horizon, above_skyline }) {
  const atSkyline = upcoming[above_skyline ? "disappears" : "appears"];
  return atSkyline ?? upcoming[above_horizon ? "moonset" : "moonrise"];
}

/** @type {Record<string, {until: string, arrow: string}>} */
const CROSSINGS = {
  moonrise: { until: "down", arrow: "↑" },
  moonset: { until: "up", arrow: "↓" },
  appears: { until: "hidden", arrow: "↑" },
  disappears: { until: "in_sight", arrow: "↓" },
};

/**
 * Returns "Up until 05:42" or "Down until Saturday".
 * @param {Scene} scene
 */
export function status({ sky, words, formats }) {
  const { event, time_s } = nextCrossing(sky);
  return words(`common.card_${CROSSINGS[event].until}_until`, {
    when: formats.when(time_s, sky.date),
  });
}

/**
 * Names the clock below a layout's times, if it is not the viewer's.
 * @param {Scene} scene
 */
export function clockNote({ sky, formats }) {
  const name = formats.otherClock(sky.time_s);
  return name && h("small.clock", {}, h("ha-icon", { icon: "mdi:web-clock" }), name);
}

/**
 * The compact layout, and the heading of the others that have no picture of their own.
 * @param {Scene} scene
 */
export function tile(scene) {
  const { sky, formats } = scene;
  const { title, entity, news } = headline(scene);
  const percent = formats.percent(sky.illumination);
  const { event, time_s } = nextCrossing(sky);
  const next = `${CROSSINGS[event].arrow} ${formats.briefly(time_s, sky.time_s)}`;
  const clock = formats.otherClock(sky.time_s, "short");
  /** @param {string | undefined} line */
  const zoned = (line) => (clock ? `${line} ${clock}` : line);
  const brief = joined(!clock && percent, next);
  return h(
    "button.tile",
    { onclick: () => scene.moreInfo(entity) },
    h("img.moon", { src: scene.picture, alt: "" }),
    h(
      "span.lines",
      {},
      h("b", {}, joined(sky.place, title)),
      h("span.long", {}, zoned(sky.eclipse ? news : joined(news ?? percent, status(scene)))),
      h("span.short", { "aria-hidden": true }, zoned(sky.eclipse ? briefEclipse(scene) : brief)),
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
