// Elements that several layouts share.

/** @import {RenderContext} from "./types.js" */

import { h } from "./dom.js";
import "./upgrade.js";

/**
 * Returns the attribute that lets layout-fitter.js hide an element when the card is too small.
 * @param {number} priority The element with the lowest priority is hidden first.
 */
export function droppable(priority) {
  return { "data-drop-priority": priority };
}

/**
 * Returns a note with the place's time zone, if that differs from the user's.
 * @param {RenderContext} context
 * @param {number} priority As for `droppable`.
 */
export function timeZoneNote({ sky, formats }, priority) {
  const name = formats.otherTimeZoneName(sky.time_s);
  const globe = h("ha-icon", { icon: "mdi:web-clock" });
  return name && h("small.time-zone", droppable(priority), globe, name);
}

/** @param {RenderContext} context */
export function cardTitle({ options }) {
  return options.title && h("h2", {}, options.title);
}
