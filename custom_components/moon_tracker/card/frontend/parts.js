// Pieces that several layouts share.

/** @import {Scene, Sky} from "./types.js" */

import { h } from "./dom.js";

/** @type {Record<string, {until: string, arrow: string}>} */
const CROSSINGS = {
  moonrise: { until: "down", arrow: "↑" },
  moonset: { until: "up", arrow: "↓" },
  appears: { until: "hidden", arrow: "↑" },
  disappears: { until: "in_sight", arrow: "↓" },
};

/**
 * Returns when the Moon next comes or goes: at the skyline, if there is one and it ever does.
 * @param {Sky} sky
 */
export function nextCrossing({ upcoming, above_horizon, above_skyline }) {
  const atSkyline = upcoming[above_skyline ? "disappears" : "appears"];
  return atSkyline ?? upcoming[above_horizon ? "moonset" : "moonrise"];
}

/**
 * Returns "↑ 05:42".
 * @param {string} event
 * @param {string} when
 */
export function arrowed(event, when) {
  return `${CROSSINGS[event].arrow}\u00a0${when}`;
}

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
 * @param {number} [spare] When it may be dropped.
 */
export function clockNote({ sky, formats }, spare) {
  const name = formats.otherClock(sky.time_s);
  const globe = h("ha-icon", { icon: "mdi:web-clock" });
  return name && h("small.clock", { "data-spare": spare }, globe, name);
}

/** @param {Scene} scene */
export function heading({ options }) {
  return options.title && h("h2", {}, options.title);
}

/**
 * Returns a box that a Moon fills, whatever its size.
 * @param {Scene} scene
 */
export function orb({ url, sky }) {
  const { picture, illumination } = sky;
  const style = `--lit:${sky.eclipse?.stage ? 0 : Math.round(illumination / 5)}%`;
  return h("span.orb", {}, h("span", {}, h("img.moon", { src: url(picture), alt: "", style })));
}

/**
 * Returns the Moon at the size of an icon, where a thin crescent needs some help to show.
 * @param {Scene} scene
 * @param {Record<string, unknown>} attributes
 */
export function icon({ url, sky }, { style = "", ...attributes } = {}) {
  const turn = ((sky.sliver_deg ?? 0) * Math.PI) / 180;
  const [x, y] = [Math.sin(turn), Math.cos(turn)].map((part) => (-0.08 * part).toFixed(3));
  const sliver = sky.sliver_deg === null ? "" : `--sliver:${x}em ${y}em #fffbf4;`;
  return h("img.moon.icon", {
    src: url(sky.picture),
    alt: "",
    style: sliver + style,
    ...attributes,
  });
}
