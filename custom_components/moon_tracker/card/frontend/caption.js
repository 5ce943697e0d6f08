// The title of a layout, and the highlight of the day that the integration has selected.

/** @import {RenderContext} from "./types.js" */

import { eclipseProgress, solarEclipseNote } from "./eclipse-text.js";
import { eventName, joinWithDots, stateName } from "./labels.js";

/**
 * Returns the phase, or on a day with an eclipse or a principal phase, what happens and when.
 * @param {RenderContext} context
 * @returns {{title: string, entityKey: string, subtitle?: string, note?: string}}
 */
export function caption(context) {
  const { sky, translate, formats } = context;
  const { eclipse, principal_phase: phase } = sky;
  if (eclipse) {
    return {
      title: eventName(context, eclipse),
      entityKey: eclipse.event === "solar_eclipse" ? "next_solar_eclipse" : "lunar_eclipse",
      subtitle: eclipseProgress(context, eclipse),
      note: solarEclipseNote(context, eclipse),
    };
  }
  const phaseCaption = { title: stateName(context, "phase", sky.phase), entityKey: "phase" };
  if (!phase) return phaseCaption;
  const when = formats.dayAndTime(phase.time_s, sky.date);
  const subtitle = joinWithDots(eventName(context, phase), when);
  if (!phase.name) {
    return { ...phaseCaption, subtitle: phase.event === sky.phase ? when : subtitle };
  }
  return {
    title: stateName(context, "full_moon_name", phase.name),
    entityKey: "full_moon_name",
    subtitle,
    note: joinWithDots(
      phase.supermoon && translate("common.calendar_supermoon"),
      phase.blue_moon && translate("common.calendar_blue_moon"),
    ),
  };
}
