// The full layout: the Moon in a night sky, and rows of facts.

/** @import {MoonEvent, Scene} from "./types.js" */

import { h } from "./dom.js";
import { headline, progress, visibility } from "./headline.js";
import { eventName, joined, stateName } from "./names.js";
import { clockNote, status } from "./parts.js";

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
  next_phases: nextPhases,
  next_eclipse: (scene) => [nextEclipse(scene)],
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
      note: formats.dayAndTime(event.time_s, sky.date),
    }));
}

/**
 * @param {Scene} scene
 * @returns {Fact}
 */
function nextEclipse(scene) {
  const { sky, words, formats } = scene;
  if (sky.eclipse?.event === "lunar_eclipse" && sky.eclipse.stage) {
    return {
      entity: "lunar_eclipse",
      label: eventName(scene, sky.eclipse),
      value: words("common.card_under_way"),
      note: progress(scene, sky.eclipse),
    };
  }
  const eclipse = sky.upcoming.lunar_eclipse;
  const startS = eclipse.visible_s?.[0] ?? eclipse.time_s;
  return {
    entity: "next_lunar_eclipse",
    label: eventName(scene, eclipse),
    value: formats.countdown(startS, sky),
    note: joined(formats.day(startS, sky.date), visibility(scene, eclipse)),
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
  const { title, entity, news, note } = headline(scene);
  const briefs = rows.flatMap((name) => BRIEF[name]?.(scene) ?? []);
  return h(
    "div.full",
    {},
    h(
      "button.hero",
      { onclick: () => scene.moreInfo(entity) },
      h("img.moon", { src: scene.picture, alt: "", style: `--glow:${sky.illumination / 500}` }),
      h(
        "span.caption",
        {},
        sky.place && h("small", {}, sky.place),
        h("b", {}, title),
        news && h("span.news", {}, news),
        !sky.eclipse?.visible_s && h("span", {}, status(scene)),
        note && h("small", {}, note),
        clockNote(scene),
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
