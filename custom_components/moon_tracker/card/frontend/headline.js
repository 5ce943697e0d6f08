// Words for what matters most. The integration has decided what that is.

/** @import {MoonEvent, Scene, Watch} from "./types.js" */

import { eventName, joined, stateName } from "./names.js";

/**
 * Returns when an eclipse can be seen.
 * @param {Scene} scene
 * @param {MoonEvent} eclipse
 */
export function visibility({ words, formats }, { visible_s, kind, visible_kind }) {
  if (!visible_s) return words("common.calendar_not_visible");
  const [start, end] = visible_s.map((timeS) => formats.time(timeS));
  const key = kind === visible_kind ? "calendar_visible" : "calendar_partly_visible";
  return words(`common.${key}`, { start, end });
}

/**
 * Returns "Total until 04:02" while an eclipse is in sight, or else when it will be.
 * @param {Scene} scene
 * @param {Watch} eclipse
 */
export function progress(scene, eclipse) {
  const { until_s, stage, stage_ahead } = eclipse;
  if (!until_s) return visibility(scene, eclipse);
  const key = stage_ahead ? `card_ahead_${stage_ahead}` : `card_until_${stage}`;
  return scene.words(`common.${key}`, { time: scene.formats.time(until_s) });
}

/**
 * @param {Scene} scene
 * @param {Watch} eclipse
 */
function eclipseNote({ sky, words }, { event, stage }) {
  if (event !== "solar_eclipse") return undefined;
  const percent = Math.max(Math.min(Math.round(sky.solar_obscuration), 99), 1);
  const covered = words("common.calendar_covered", { percent: String(percent) });
  return joined(stage && stage !== "total" && covered, words("common.notice_filter"));
}

/**
 * Returns the title, and on a special day what is happening.
 * @param {Scene} scene
 * @returns {{title: string, entity: string, news?: string, note?: string}}
 */
export function headline(scene) {
  const { sky, words, formats } = scene;
  const { eclipse, principal_phase: phase } = sky;
  if (eclipse) {
    return {
      title: eventName(scene, eclipse),
      entity: eclipse.event === "solar_eclipse" ? "next_solar_eclipse" : "lunar_eclipse",
      news: progress(scene, eclipse),
      note: eclipseNote(scene, eclipse),
    };
  }
  const plain = { title: stateName(scene, "phase", sky.phase), entity: "phase" };
  if (!phase) return plain;
  const when = formats.dayAndTime(phase.time_s, sky.date);
  const news = joined(eventName(scene, phase), when);
  if (!phase.name) return { ...plain, news: phase.event === sky.phase ? when : news };
  return {
    title: stateName(scene, "full_moon_name", phase.name),
    entity: "full_moon_name",
    news,
    note: joined(
      phase.supermoon && words("common.calendar_supermoon"),
      phase.blue_moon && words("common.calendar_blue_moon"),
    ),
  };
}

/**
 * Returns "Total until 04:02" or "03:10–05:20", if there is an eclipse.
 * @param {Scene} scene
 */
export function briefEclipse({ sky: { eclipse }, words, formats }) {
  if (!eclipse) return undefined;
  if (!eclipse.visible_s) return words("common.calendar_not_visible");
  if (!eclipse.until_s) return formats.span(eclipse.visible_s);
  return words(`common.card_until_${eclipse.stage}`, { time: formats.time(eclipse.until_s) });
}
