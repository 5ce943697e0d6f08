// Texts about an eclipse.

/** @import {LocalEclipse, MoonEvent, RenderContext} from "./types.js" */

import { joinWithDots } from "./labels.js";

/**
 * Returns when an eclipse can be seen.
 * @param {RenderContext} context
 * @param {MoonEvent} eclipse
 */
export function eclipseVisibility({ translate, formats }, { visible_s, kind, visible_kind }) {
  if (!visible_s) return translate("common.calendar_not_visible");
  const [start, end] = visible_s.map((timeS) => formats.time(timeS));
  const key = kind === visible_kind ? "calendar_visible" : "calendar_partly_visible";
  return translate(`common.${key}`, { start, end });
}

/**
 * Returns "Total until 04:02" while an eclipse is visible, or else when it will be visible.
 * @param {RenderContext} context
 * @param {LocalEclipse} eclipse
 */
export function eclipseProgress(context, eclipse) {
  const { until_s, stage, stage_ahead } = eclipse;
  if (!until_s) return eclipseVisibility(context, eclipse);
  const key = stage_ahead ? `card_ahead_${stage_ahead}` : `card_until_${stage}`;
  return context.translate(`common.${key}`, { time: context.formats.time(until_s) });
}

/**
 * Returns how much of the Sun is covered, and the warning to use a filter.
 * @param {RenderContext} context
 * @param {LocalEclipse} eclipse
 */
export function solarEclipseNote({ sky, translate }, { event, stage }) {
  if (event !== "solar_eclipse") return undefined;
  const percent = Math.max(Math.min(Math.round(sky.solar_obscuration), 99), 1);
  const covered = translate("common.calendar_covered", { percent: String(percent) });
  return joinWithDots(stage && stage !== "total" && covered, translate("common.notice_filter"));
}

/**
 * Returns "Total until 04:02" or "03:10–05:20", if there is an eclipse.
 * @param {RenderContext} context
 */
export function shortEclipseText({ sky: { eclipse }, translate, formats }) {
  if (!eclipse) return undefined;
  if (!eclipse.visible_s) return translate("common.calendar_not_visible");
  if (!eclipse.until_s) return formats.timeRange(eclipse.visible_s);
  return translate(`common.card_until_${eclipse.stage}`, { time: formats.time(eclipse.until_s) });
}
