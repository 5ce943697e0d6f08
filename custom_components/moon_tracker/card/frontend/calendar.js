// The calendar layout: a month of small Moons, and the chosen day's events.

/** @import {CalendarDay, MoonEvent, Scene} from "./types.js" */

import { h } from "./dom.js";
import { addDays } from "./formats.js";
import { visibility } from "./headline.js";
import { eventName, joined, stateName } from "./names.js";
import { clockNote, tile } from "./parts.js";

const PHASES = ["new_moon", "first_quarter", "full_moon", "last_quarter"];
const A_SUNDAY = "2023-01-01";
/** @type {Intl.DateTimeFormatOptions} */
const LONG_DATE = { weekday: "long", day: "numeric", month: "long" };
/** @type {Record<string, ((date: string) => string) | undefined>} */
const KEYS = {
  ArrowLeft: (date) => addDays(date, -1),
  ArrowRight: (date) => addDays(date, 1),
  ArrowUp: (date) => addDays(date, -7),
  ArrowDown: (date) => addDays(date, 7),
  PageUp: (date) => addMonths(date, -1),
  PageDown: (date) => addMonths(date, 1),
};

/**
 * @param {string} date
 * @param {number} months
 */
function addMonths(date, months) {
  const [year, month, day] = date.split("-").map(Number);
  const lastDay = new Date(Date.UTC(year, month + months, 0));
  lastDay.setUTCDate(Math.min(day, lastDay.getUTCDate()));
  return lastDay.toISOString().slice(0, 10);
}

/**
 * @param {Scene} scene
 * @param {string} date
 */
function pick({ choose, sky }, date) {
  // With no choice the calendar follows today, also past midnight.
  if (date >= "1900" && date < "2151") choose(date === sky.date ? {} : { date });
}

/**
 * @param {Scene} scene
 * @param {string} chosen
 */
function heading(scene, chosen) {
  const { sky, words, formats } = scene;
  /** @type {(key: string, icon: string, date: string) => Element} */
  const button = (key, icon, date) =>
    h(
      "button.round",
      { "aria-label": words(`common.card_${key}`), onclick: () => pick(scene, date) },
      h("ha-icon", { icon: `mdi:${icon}` }),
    );
  const month = formats.date(chosen, { month: "long", year: "numeric" });
  return h(
    "div.heading",
    {},
    h("b", { "aria-live": "polite" }, joined(month, sky.place)),
    button("today", "calendar-today-outline", sky.date),
    button("previous_month", "chevron-left", addMonths(chosen, -1)),
    button("next_month", "chevron-right", addMonths(chosen, 1)),
  );
}

/**
 * @param {Scene} scene
 * @param {string} date
 * @param {string} chosen
 * @param {CalendarDay | undefined} day Undefined while the month loads.
 */
function cell(scene, date, chosen, day) {
  const marked =
    day?.events.find((e) => e.event.endsWith("eclipse")) ??
    day?.events.find((e) => PHASES.includes(e.event));
  const name = marked ? eventName(scene, marked) : day && stateName(scene, "phase", day.phase);
  return h(
    "div.day",
    {
      id: `day-${date}`,
      role: "option",
      title: name,
      "aria-label": joined(scene.formats.date(date, LONG_DATE), name),
      "aria-selected": date === chosen,
      "aria-current": date === scene.sky.date ? "date" : undefined,
      "data-event": marked?.event,
      onclick: () => pick(scene, date),
    },
    day
      ? h("img.moon", { src: `data:image/svg+xml,${encodeURIComponent(day.svg)}`, alt: "" })
      : h("span.moon"),
    h("small", {}, String(Number(date.slice(8)))),
  );
}

/**
 * @param {Scene} scene
 * @param {string} chosen
 * @param {CalendarDay[]} days
 */
function grid(scene, chosen, days) {
  const { formats } = scene;
  const first = `${chosen.slice(0, 7)}-01`;
  const dates = Array.from({ length: 31 }, (_, index) => addDays(first, index));
  const weekdays = Array.from({ length: 7 }, (_, n) => addDays(A_SUNDAY, formats.firstWeekday + n));
  const blanks = (new Date(first).getUTCDay() - formats.firstWeekday + 7) % 7;
  return [
    h(
      "div.weekdays",
      { "aria-hidden": true },
      weekdays.map((date) => h("small", {}, formats.date(date, { weekday: "short" }))),
    ),
    h(
      "div.days",
      {
        style: `--first-column:${blanks + 1}`,
        role: "listbox",
        tabindex: 0,
        "aria-label": formats.date(chosen, { month: "long", year: "numeric" }),
        "aria-activedescendant": `day-${chosen}`,
        onkeydown: (/** @type {KeyboardEvent} */ event) => {
          const move = KEYS[event.key];
          if (!move) return;
          event.preventDefault();
          pick(scene, move(chosen));
        },
      },
      dates
        .filter((date) => date < addMonths(first, 1))
        .map((date, index) => cell(scene, date, chosen, days[index])),
    ),
  ];
}

/**
 * @param {Scene} scene
 * @param {MoonEvent} event
 */
function eventLine(scene, event) {
  const { formats } = scene;
  const note = joined(
    event.azimuth !== undefined && formats.compass(event.azimuth),
    event.name && stateName(scene, "full_moon_name", event.name),
    event.event.endsWith("eclipse") && visibility(scene, event),
  );
  return [
    h("dt", {}, formats.time(event.best_s ?? event.time_s)),
    h("dd", {}, `${eventName(scene, event)} `, note && h("small", {}, note)),
  ];
}

/**
 * @param {Scene} scene
 * @param {CalendarDay} day
 */
function details(scene, day) {
  const { formats } = scene;
  const look = joined(
    stateName(scene, "phase", day.phase),
    formats.percent(day.illumination),
    stateName(scene, "zodiac_sign", day.zodiac_sign),
  );
  return [
    h("b", {}, formats.date(day.date, LONG_DATE)),
    h("small", {}, look),
    h(
      "dl",
      {},
      day.events.flatMap((event) => eventLine(scene, event)),
    ),
  ];
}

/** @param {Scene} scene */
export function calendar(scene) {
  const chosen = scene.choice.date ?? scene.sky.date;
  const days = scene.month(chosen)?.days ?? [];
  const day = days.find(({ date }) => date === chosen);
  const special = scene.sky.eclipse ?? scene.sky.principal_phase;
  return h(
    "div.calendar",
    {},
    h("div.top", {}, special && tile(scene), heading(scene, chosen)),
    grid(scene, chosen, days),
    h("div.details", {}, day && details(scene, day), clockNote(scene)),
  );
}
