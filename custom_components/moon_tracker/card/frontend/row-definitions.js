// What each of the `rows` says.

/** @import {MoonEvent, RenderContext} from "./types.js" */

import { eclipseProgress, eclipseVisibility } from "./eclipse-text.js";
import { eventName, joinWithDots, stateName } from "./labels.js";
import { withArrow } from "./rise-set.js";

/**
 * @typedef {object} RowItem
 * @property {string} entityKey The key of the sensor behind it.
 * @property {string} label
 * @property {string} value
 * @property {string} [standaloneValue] What to say for the value where there is no label.
 * @property {string} [note]
 */

/** @type {Record<string, ((context: RenderContext) => string) | undefined>} Rows of one short value. */
export const BRIEF = {
  illumination: ({ sky, formats }) => formats.percent(sky.illumination),
  age: ({ sky, formats }) => formats.days(sky.age),
  zodiac_sign: (context) => stateName(context, "zodiac_sign", context.sky.zodiac_sign),
  constellation: (context) => stateName(context, "constellation", context.sky.constellation),
  elevation: ({ sky, formats }) => formats.degrees(sky.elevation),
  azimuth: ({ sky, formats }) => `${formats.degrees(sky.azimuth)} ${formats.compass(sky.azimuth)}`,
  distance: ({ sky, formats }) => formats.distance(sky.distance),
  moonlight: ({ sky, formats }) => formats.lux(sky.moonlight),
};

/** @type {Record<string, (context: RenderContext) => RowItem[]>} */
const EVENTS = {
  rise_and_set: riseAndSet,
  next_phases: nextPhases,
  transit,
  full_moon_name: fullMoonName,
  next_eclipse: (context) => eclipse(context, "lunar_eclipse", context.sky.upcoming.lunar_eclipse),
  next_solar_eclipse: (context) => {
    const version = `${context.sky.date} ${context.sky.eclipse?.stage}`;
    return eclipse(context, "solar_eclipse", context.request("solar_eclipse", version)?.eclipse);
  },
  lunar_dates: lunarDates,
};

/**
 * @param {RenderContext} context
 * @param {string} row
 * @returns {RowItem[]}
 */
export function rowItems(context, row) {
  const value = BRIEF[row]?.(context);
  if (value === undefined) return EVENTS[row](context);
  return [{ entityKey: row, label: context.translate(`entity.sensor.${row}.name`), value }];
}

/**
 * The rise and the set of the Moon that is up, or else of its next time up.
 * @param {RenderContext} context
 * @returns {RowItem[]}
 */
function riseAndSet(context) {
  const { sky, formats } = context;
  /** @type {(event: MoonEvent, entityKey: string) => RowItem} */
  const item = (event, entityKey) => ({
    entityKey,
    label: eventName(context, event),
    value: formats.time(event.time_s),
    standaloneValue: withArrow(event.event, formats.time(event.time_s)),
    note: joinWithDots(formats.relativeDay(event.time_s, sky.date), formats.compass(event.azimuth)),
  });
  return [
    sky.above_horizon
      ? item(sky.last_rise, "rising_today")
      : item(sky.upcoming.moonrise, "next_rising"),
    item(sky.upcoming.moonset, "next_setting"),
  ];
}

/**
 * The current full or new moon keeps its place, also once its instant has passed.
 * @param {RenderContext} context
 * @returns {RowItem[]}
 */
function nextPhases(context) {
  const { sky, formats } = context;
  return ["full_moon", "new_moon"]
    .map((kind) => (sky.principal_phase?.event === kind ? sky.principal_phase : sky.upcoming[kind]))
    .sort((a, b) => a.time_s - b.time_s)
    .map((event) => ({
      entityKey:
        event.name && event.time_s <= sky.time_s ? "full_moon_name" : `next_${event.event}`,
      label: eventName(context, event),
      value: formats.countdown(event.time_s, sky),
      standaloneValue: `${eventName(context, event)} ${formats.countdown(event.time_s, sky)}`,
      note: formats.dayAndTime(event.time_s, sky.date),
    }));
}

/**
 * @param {RenderContext} context
 * @returns {RowItem[]}
 */
function transit({ sky, translate, formats }) {
  const { time_s, elevation } = sky.upcoming.transit;
  const note = joinWithDots(formats.relativeDay(time_s, sky.date), formats.degrees(elevation));
  const label = translate("selector.event.options.transit");
  return [{ entityKey: "next_transit", label, value: formats.time(time_s), note }];
}

/**
 * @param {RenderContext} context
 * @returns {RowItem[]}
 */
function fullMoonName(context) {
  const { sky, translate, formats } = context;
  const { name, time_s, supermoon, blue_moon } = sky.full_moon;
  const note = joinWithDots(
    formats.relativeDay(time_s, sky.date),
    supermoon && translate("common.calendar_supermoon"),
    blue_moon && translate("common.calendar_blue_moon"),
  );
  const [entityKey, value] = ["full_moon_name", stateName(context, "full_moon_name", name)];
  return [{ entityKey, label: translate(`entity.sensor.${entityKey}.name`), value, note }];
}

/**
 * The one of a kind that is under way, or else the next.
 * @param {RenderContext} context
 * @param {string} kind
 * @param {MoonEvent | null | undefined} next
 * @returns {RowItem[]}
 */
function eclipse(context, kind, next) {
  const { sky, translate, formats } = context;
  const entityKey = `next_${kind}`;
  if (sky.eclipse?.event === kind && sky.eclipse.stage) {
    const [label, value] = [eventName(context, sky.eclipse), translate("common.card_under_way")];
    const note = eclipseProgress(context, sky.eclipse);
    return [
      {
        entityKey: kind in sky.entities ? kind : entityKey,
        label,
        value,
        standaloneValue: label,
        note,
      },
    ];
  }
  if (!next) return [];
  const startS = next.visible_s?.[0] ?? next.time_s;
  const [label, value] = [eventName(context, next), formats.countdown(startS, sky)];
  const note = joinWithDots(
    formats.relativeDay(startS, sky.date),
    eclipseVisibility(context, next),
  );
  return [{ entityKey, label, value, standaloneValue: `${label} ${value}`, note }];
}

/**
 * The dates in the calendars that the place has chosen.
 * @param {RenderContext} context
 * @returns {RowItem[]}
 */
function lunarDates(context) {
  const { sky, translate } = context;
  const dates = Object.entries(sky.lunar_dates).map(([name, text]) => [`${name}_date`, text]);
  if (sky.tithi) dates.push(["tithi", stateName(context, "tithi", String(sky.tithi))]);
  if (!dates.length) {
    const label = translate("selector.card_rows.options.lunar_dates");
    return [{ entityKey: "phase", label, value: "–", note: translate("common.card_no_calendar") }];
  }
  return dates.map(([entityKey, value]) => ({
    entityKey,
    label: translate(`entity.sensor.${entityKey}.name`),
    value,
  }));
}
