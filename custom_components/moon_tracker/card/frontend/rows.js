// What each of the `rows` says.

/** @import {MoonEvent, Scene} from "./types.js" */

import { progress, visibility } from "./headline.js";
import { eventName, joined, stateName } from "./names.js";
import { arrowed } from "./parts.js";

/**
 * @typedef {object} Fact
 * @property {string} entity The key of the sensor behind it.
 * @property {string} label
 * @property {string} value
 * @property {string} [alone] What to say for the value where there is no label.
 * @property {string} [note]
 */

/** @type {Record<string, ((scene: Scene) => string) | undefined>} Rows of one short value. */
export const BRIEF = {
  illumination: ({ sky, formats }) => formats.percent(sky.illumination),
  age: ({ sky, formats }) => formats.days(sky.age),
  zodiac_sign: (scene) => stateName(scene, "zodiac_sign", scene.sky.zodiac_sign),
  constellation: (scene) => stateName(scene, "constellation", scene.sky.constellation),
  elevation: ({ sky, formats }) => formats.degrees(sky.elevation),
  azimuth: ({ sky, formats }) => `${formats.degrees(sky.azimuth)} ${formats.compass(sky.azimuth)}`,
  distance: ({ sky, formats }) => formats.distance(sky.distance),
  moonlight: ({ sky, formats }) => formats.lux(sky.moonlight),
};

/** @type {Record<string, (scene: Scene) => Fact[]>} */
const EVENTS = {
  rise_and_set: riseAndSet,
  next_phases: nextPhases,
  transit,
  full_moon_name: fullMoonName,
  next_eclipse: (scene) => eclipse(scene, "lunar_eclipse", scene.sky.upcoming.lunar_eclipse),
  next_solar_eclipse: (scene) => {
    const edition = `${scene.sky.date} ${scene.sky.eclipse?.stage}`;
    return eclipse(scene, "solar_eclipse", scene.page("solar_eclipse", edition)?.eclipse);
  },
  lunar_dates: lunarDates,
};

/**
 * @param {Scene} scene
 * @param {string} row
 * @returns {Fact[]}
 */
export function factsOf(scene, row) {
  const value = BRIEF[row]?.(scene);
  if (value === undefined) return EVENTS[row](scene);
  return [{ entity: row, label: scene.words(`entity.sensor.${row}.name`), value }];
}

/**
 * The rise and the set of the Moon that is up, or else of its next time up.
 * @param {Scene} scene
 * @returns {Fact[]}
 */
function riseAndSet(scene) {
  const { sky, formats } = scene;
  /** @type {(event: MoonEvent, entity: string) => Fact} */
  const fact = (event, entity) => ({
    entity,
    label: eventName(scene, event),
    value: formats.time(event.time_s),
    alone: arrowed(event.event, formats.time(event.time_s)),
    note: joined(formats.day(event.time_s, sky.date), formats.compass(event.azimuth)),
  });
  return [
    sky.above_horizon
      ? fact(sky.last_rise, "rising_today")
      : fact(sky.upcoming.moonrise, "next_rising"),
    fact(sky.upcoming.moonset, "next_setting"),
  ];
}

/**
 * The current full or new moon keeps its place, also once its instant has passed.
 * @param {Scene} scene
 * @returns {Fact[]}
 */
function nextPhases(scene) {
  const { sky, formats } = scene;
  return ["full_moon", "new_moon"]
    .map((kind) => (sky.principal_phase?.event === kind ? sky.principal_phase : sky.upcoming[kind]))
    .sort((a, b) => a.time_s - b.time_s)
    .map((event) => ({
      entity: event.name && event.time_s <= sky.time_s ? "full_moon_name" : `next_${event.event}`,
      label: eventName(scene, event),
      value: formats.countdown(event.time_s, sky),
      alone: `${eventName(scene, event)} ${formats.countdown(event.time_s, sky)}`,
      note: formats.dayAndTime(event.time_s, sky.date),
    }));
}

/**
 * @param {Scene} scene
 * @returns {Fact[]}
 */
function transit({ sky, words, formats }) {
  const { time_s, elevation } = sky.upcoming.transit;
  const note = joined(formats.day(time_s, sky.date), formats.degrees(elevation));
  const label = words("selector.event.options.transit");
  return [{ entity: "next_transit", label, value: formats.time(time_s), note }];
}

/**
 * @param {Scene} scene
 * @returns {Fact[]}
 */
function fullMoonName(scene) {
  const { sky, words, formats } = scene;
  const { name, time_s, supermoon, blue_moon } = sky.full_moon;
  const note = joined(
    formats.day(time_s, sky.date),
    supermoon && words("common.calendar_supermoon"),
    blue_moon && words("common.calendar_blue_moon"),
  );
  const [entity, value] = ["full_moon_name", stateName(scene, "full_moon_name", name)];
  return [{ entity, label: words(`entity.sensor.${entity}.name`), value, note }];
}

/**
 * The one of a kind that is under way, or else the next.
 * @param {Scene} scene
 * @param {string} kind
 * @param {MoonEvent | null | undefined} next
 * @returns {Fact[]}
 */
function eclipse(scene, kind, next) {
  const { sky, words, formats } = scene;
  const entity = `next_${kind}`;
  if (sky.eclipse?.event === kind && sky.eclipse.stage) {
    const [label, value] = [eventName(scene, sky.eclipse), words("common.card_under_way")];
    const note = progress(scene, sky.eclipse);
    return [{ entity: kind in sky.entities ? kind : entity, label, value, alone: label, note }];
  }
  if (!next) return [];
  const startS = next.visible_s?.[0] ?? next.time_s;
  const [label, value] = [eventName(scene, next), formats.countdown(startS, sky)];
  const note = joined(formats.day(startS, sky.date), visibility(scene, next));
  return [{ entity, label, value, alone: `${label} ${value}`, note }];
}

/**
 * The dates in the calendars that the place has chosen.
 * @param {Scene} scene
 * @returns {Fact[]}
 */
function lunarDates(scene) {
  const { sky, words } = scene;
  const dates = Object.entries(sky.lunar_dates).map(([name, text]) => [`${name}_date`, text]);
  if (sky.tithi) dates.push(["tithi", stateName(scene, "tithi", String(sky.tithi))]);
  if (!dates.length) {
    const label = words("selector.card_rows.options.lunar_dates");
    return [{ entity: "phase", label, value: "–", note: words("common.card_no_calendar") }];
  }
  return dates.map(([entity, value]) => ({
    entity,
    label: words(`entity.sensor.${entity}.name`),
    value,
  }));
}
