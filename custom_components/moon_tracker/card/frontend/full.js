// The full layout: the Moon in a night sky, and rows of facts.

/** @import {MoonEvent, Scene} from "./types.js" */

import { h } from "./dom.js";
import { eventName, joined, stateName, status } from "./parts.js";

/** @typedef {{entity: string, label: string, value: string, note?: string}} Fact */

/** @type {Record<string, (scene: Scene) => Fact>} Rows of one short value, set side by side. */
const BRIEF = {
  illumination: (s) => brief(s, "illumination", s.formats.percent(s.sky.illumination)),
  age: (s) => brief(s, "age", s.formats.days(s.sky.age)),
  zodiac_sign: (s) => brief(s, "zodiac_sign", stateName(s, "zodiac_sign", s.sky.zodiac_sign)),
  elevation: (s) => brief(s, "elevation", s.formats.degrees(s.sky.elevation)),
  azimuth: (s) =>
    brief(s, "azimuth", `${s.formats.degrees(s.sky.azimuth)} ${s.formats.compass(s.sky.azimuth)}`),
  distance: (s) => brief(s, "distance", s.formats.distance(s.sky.distance)),
};

/** @type {Record<string, (scene: Scene) => Fact[]>} */
const EVENTS = {
  rise_and_set: riseAndSet,
  next_phases: (scene) =>
    [scene.sky.upcoming.full_moon, scene.sky.upcoming.new_moon]
      .sort((a, b) => a.time_s - b.time_s)
      .map((event) => countdown(scene, event)),
  next_eclipse: (scene) => [countdown(scene, scene.sky.upcoming.lunar_eclipse)],
};

export const ROWS = [...Object.keys(BRIEF), ...Object.keys(EVENTS)];
export const DEFAULT_ROWS = ["illumination", "age", "zodiac_sign", "rise_and_set", "next_phases"];

/**
 * @param {Scene} scene
 * @param {string} entity
 * @param {string} value
 * @returns {Fact}
 */
function brief({ words }, entity, value) {
  return { entity, label: words(`entity.sensor.${entity}.name`), value };
}

/**
 * Today's events in time order, and then any that today does not have.
 * @param {Scene} scene
 * @returns {Fact[]}
 */
function riseAndSet(scene) {
  const { sky, words, formats } = scene;
  const today = scene.day(sky.date)?.events;
  if (!today) return [];
  /** @param {MoonEvent} event */
  const way = ({ event }) => (event === "moonrise" ? "rising" : "setting");
  const missing = [sky.upcoming.moonrise, sky.upcoming.moonset]
    .filter((next) => !today.some(({ event }) => event === next.event))
    .sort((a, b) => a.time_s - b.time_s);
  return [
    ...today.map((event) => ({
      entity: `${way(event)}_today`,
      label: eventName(scene, event),
      value: formats.time(event.time_s),
      note: joined(formats.compass(event.azimuth), formats.degrees(event.azimuth)),
    })),
    ...missing.map((next) => ({
      entity: `next_${way(next)}`,
      label: eventName(scene, next),
      value: words(`common.card_no_${next.event}`),
      note: words("common.card_next", { when: formats.when(next.time_s, sky.date) }),
    })),
  ];
}

/**
 * @param {Scene} scene
 * @param {MoonEvent} event
 * @returns {Fact}
 */
function countdown(scene, event) {
  const hidden = event.visible === false && scene.words("common.calendar_not_visible");
  return {
    entity: `next_${event.event}`,
    label: eventName(scene, event),
    value: scene.formats.countdown(event.time_s, scene.sky),
    note: joined(scene.formats.dateAndTime(event.time_s), hidden),
  };
}

/**
 * @param {Scene} scene
 * @param {string} kind
 * @param {Fact[]} facts
 */
function row(scene, kind, facts) {
  const buttons = facts.map(({ entity, label, value, note }) =>
    h(
      "button.fact",
      { onclick: () => scene.moreInfo(entity) },
      h("small", {}, label),
      h("b", {}, value),
      note && h("small", {}, note),
    ),
  );
  return facts.length > 0 && h(`div.row.${kind}`, {}, buttons);
}

/** @param {Scene} scene */
export function full(scene) {
  const { sky, rows } = scene;
  const briefs = rows.flatMap((name) => BRIEF[name]?.(scene) ?? []);
  return h(
    "div.full",
    {},
    h(
      "button.hero",
      { onclick: () => scene.moreInfo("phase") },
      h("img.moon", { src: scene.picture, alt: "", style: `--glow:${sky.illumination / 500}` }),
      h(
        "span.caption",
        {},
        sky.place && h("small", {}, sky.place),
        h("b", {}, stateName(scene, "phase", sky.phase)),
        h("span", {}, status(scene)),
      ),
    ),
    h(
      "div.facts",
      {},
      row(scene, "brief", briefs),
      rows.map((name) => row(scene, "events", EVENTS[name]?.(scene) ?? [])),
    ),
  );
}
