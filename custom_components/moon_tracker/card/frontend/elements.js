// Elements that several layouts share.

/** @import {RenderContext} from "./types.js" */

import { h } from "./dom.js";

/**
 * Returns the attribute that lets layout-fitter.js hide an element when the card is too small.
 * @param {number} priority The element with the lowest priority is hidden first.
 */
export function droppable(priority) {
  return { "data-spare": priority };
}

/**
 * Returns a note with the place's time zone, if that differs from the user's.
 * @param {RenderContext} context
 * @param {number} priority As for `droppable`.
 */
export function timeZoneNote({ sky, formats }, priority) {
  const name = formats.otherTimeZoneName(sky.time_s);
  const globe = h("ha-icon", { icon: "mdi:web-clock" });
  return name && h("small.clock", droppable(priority), globe, name);
}

/** @param {RenderContext} context */
export function cardTitle({ options }) {
  return options.title && h("h2", {}, options.title);
}

/**
 * Returns a box of any size with the largest Moon that fits in it.
 * @param {RenderContext} context
 */
export function largeMoon({ url, sky }) {
  const { picture, illumination } = sky;
  const style = `--lit:${sky.eclipse?.stage ? 0 : Math.round(illumination / 5)}%`;
  return h("span.orb", {}, h("span", {}, h("img.moon", { src: url(picture), alt: "", style })));
}

/**
 * Returns the Moon at the size of an icon, with a shadow that widens a very thin crescent.
 * @param {RenderContext} context
 * @param {Record<string, unknown>} attributes
 */
export function moonIcon({ url, sky }, { style = "", ...attributes } = {}) {
  const angleRad = ((sky.sliver_deg ?? 0) * Math.PI) / 180;
  const [x, y] = [Math.sin(angleRad), Math.cos(angleRad)].map((component) =>
    (-0.08 * component).toFixed(3),
  );
  const sliver = sky.sliver_deg === null ? "" : `--sliver:${x}em ${y}em #fffbf4;`;
  return h("img.moon.icon", {
    src: url(sky.picture),
    alt: "",
    style: sliver + style,
    ...attributes,
  });
}
