// The rows that the full layout and the badge can show.

/** @import {MoonEvent, RenderContext} from "./types.js" */

import { eclipseProgress, eclipseVisibility } from "./eclipse-text.js";
import { eventName, joinWithDots, stateName } from "./labels.js";
import { currentPass, withArrow } from "./rise-set.js";

/**
 * @typedef {object} Row
 * @property {(context: RenderContext, name: string) => RowItem[]} items May return none.
 * @property {boolean} [isShort] Whether three of its items fit on a line, instead of two.
 *
 * @typedef {object} RowItem
 * @property {string} entityKey The translation key of the entity that a tap opens.
 * @property {string} label
 * @property {string} value
 * @property {string} [standaloneValue] Replaces `value` on the badge, which shows no label.
 * @property {string} [detail] Follows the value, in smaller letters.
 * @property {string} [note]
 */

// This is a little more than the time from one transit to the next.
const LUNAR_DAY_S = 26 * 3600;

/**
 * Every row, in the editor's order. To add one, add a line here, and give it a label for the editor
 * under the translation key `selector.card_rows.options.<name>`.
 * @type {Record<string, Row>}
 */
const ROWS = {
  illumination: sensorRow(({ sky, formats }) => formats.percent(sky.illumination)),
  age: sensorRow(({ sky, formats }) => formats.days(sky.age)),
  zodiac_sign: sensorRow((context) => stateName(context, "zodiac_sign", context.sky.zodiac_sign)),
  rise_and_set: { items: riseAndSet },
  next_phases: { items: nextPhases },
  elevation: sensorRow(({ sky, formats }) => formats.degrees(sky.elevation)),
  azimuth: sensorRow(
    ({ sky, formats }) => `${formats.degrees(sky.azimuth)} ${formats.compass(sky.azimuth)}`,
  ),
  distance: sensorRow(({ sky, formats }) => formats.distance(sky.distance)),
  constellation: sensorRow((context) =>
    stateName(context, "constellation", context.sky.constellation),
  ),
  moonlight: sensorRow(({ sky, formats }) => formats.lux(sky.moonlight)),
  transit: nextEventRow("transit", ({ formats }, event) => formats.degrees(event.elevation)),
  full_moon_name: { items: fullMoonName },
  next_eclipse: { items: nextLunarEclipse },
  next_solar_eclipse: { items: nextSolarEclipse },
  lunar_dates: { items: lunarDates },
};

export const ROW_NAMES = Object.keys(ROWS);

/**
 * @param {RenderContext} context
 * @param {string} name
 */
export function rowItems(context, name) {
  return ROWS[name].items(context, name);
}

/** @param {string} name */
export function isShortRow(name) {
  return !!ROWS[name].isShort;
}

/**
 * Returns a row with one short value. The row's name must be the translation key of a sensor, which
 * gives it its label.
 * @param {(context: RenderContext) => string} getValue
 * @returns {Row}
 */
function sensorRow(getValue) {
  return {
    isShort: true,
    items: (context, name) => {
      const label = context.translate(`entity.sensor.${name}.name`);
      return [{ entityKey: name, label, value: getValue(context) }];
    },
  };
}

/**
 * Returns an event's time for the badge, which shows no note. A distant event also gets its day.
 * @param {RenderContext} context
 * @param {MoonEvent} event
 */
function standaloneTime({ sky, formats }, { time_s }) {
  const isDistant = Math.abs(time_s - sky.time_s) > LUNAR_DAY_S;
  return isDistant ? formats.dayAndTime(time_s, sky.date) : formats.time(time_s);
}

/**
 * Returns a row with the time of the next event of a kind. It is hidden while `sky.upcoming` has no
 * such event. Its label is the event's name, and a tap opens the sensor `next_<kind>`.
 * @param {string} kind
 * @param {(context: RenderContext, event: MoonEvent) => string} [getDetail] Follows the day.
 * @returns {Row}
 */
function nextEventRow(kind, getDetail) {
  return {
    items: (context) => {
      const { sky, formats } = context;
      const event = sky.upcoming[kind];
      if (!event) return [];
      const day = formats.relativeDay(event.time_s, sky.date);
      return [
        {
          entityKey: `next_${kind}`,
          label: eventName(context, event),
          value: formats.time(event.time_s),
          standaloneValue: standaloneTime(context, event),
          note: joinWithDots(day, getDetail?.(context, event)),
        },
      ];
    },
  };
}

/**
 * @param {RenderContext} context
 * @returns {RowItem[]}
 */
function riseAndSet(context) {
  const { sky, nowS, formats } = context;
  /** @type {(event: MoonEvent, entityKey: string) => RowItem} */
  const item = (event, entityKey) => ({
    entityKey,
    label: eventName(context, event),
    value: formats.time(event.time_s),
    standaloneValue: withArrow(event.event, standaloneTime(context, event)),
    detail: formats.compass(event.azimuth),
    note: joinWithDots(
      formats.relativeDay(event.time_s, sky.date),
      formats.howSoon(event.time_s, nowS)?.replaceAll(" ", "\u00a0"),
    ),
  });
  const [rise, set] = currentPass(sky);
  return [
    item(rise, sky.above_horizon ? "rising_today" : "next_rising"),
    item(set, "next_setting"),
  ];
}

/**
 * Returns the next full and new moon. The current one stays, even after its exact time.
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
      value: formats.countdown(event.time_s, context.nowS, sky.date),
      standaloneValue: `${eventName(context, event)} ${formats.countdown(event.time_s, context.nowS, sky.date)}`,
      note: formats.dayAndTime(event.time_s, sky.date),
    }));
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

/** @param {RenderContext} context */
function nextLunarEclipse(context) {
  return eclipseItems(context, "lunar_eclipse", context.sky.upcoming.lunar_eclipse);
}

/** @param {RenderContext} context */
function nextSolarEclipse(context) {
  const response = context.request(
    "solar_eclipse",
    `${context.sky.date} ${context.sky.eclipse?.stage}`,
  );
  return eclipseItems(context, "solar_eclipse", response?.eclipse);
}

/**
 * Returns the eclipse of a kind that is in progress, or else `next`.
 * @param {RenderContext} context
 * @param {string} kind
 * @param {MoonEvent | null | undefined} next
 * @returns {RowItem[]}
 */
function eclipseItems(context, kind, next) {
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
  const [label, value] = [
    eventName(context, next),
    formats.countdown(startS, context.nowS, sky.date),
  ];
  const note = joinWithDots(
    formats.relativeDay(startS, sky.date),
    eclipseVisibility(context, next),
  );
  return [{ entityKey, label, value, standaloneValue: `${label} ${value}`, note }];
}

/**
 * Returns today's date in each calendar that is on in the place's options.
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
