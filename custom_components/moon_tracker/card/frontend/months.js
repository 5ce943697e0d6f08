// The calendar's heading, and its ways to another month.

/** @import {Month, Scene} from "./types.js" */

import { h } from "./dom.js";

export const MONTHS_STYLES = `
.heading { display: flex; flex-wrap: wrap; align-items: center; justify-content: space-between; }
.month { display: flex; align-items: center; padding: .4em .2em .4em .5em; border-radius: .7em; font-size: 1.15em; }
.month b::first-letter, .months button::first-letter { text-transform: uppercase; }
.steps { display: flex; }
.round { display: grid; place-items: center; width: 2.8em; height: 2.8em; border-radius: 50%; }
.heading ha-icon, .round ha-icon { color: var(--secondary-text-color); --mdc-icon-size: 1.55em; }
.month ha-icon { --mdc-icon-size: 1.3em; }
[dir="rtl"] [icon*="chevron"] { scale: -1 1; }
.picker { display: grid; grid-template-rows: auto 1fr; padding: .2em; }
.picker .steps { justify-content: center; align-items: center; }
.picker ha-icon { color: var(--dim); }
.picker input {
  width: 3.6em; padding: .1em; border: 0; border-bottom: 1px solid var(--dim); background: none;
  color: inherit; font: inherit; font-size: 1.15em; text-align: center;
}
.months { display: grid; grid-template-columns: repeat(3, 1fr); }
.months button { border-radius: .6em; text-align: center; }
.months [aria-current] { background: color-mix(in srgb, currentColor 16%, transparent); }
[data-shape~="narrow"] .round, [data-fixed] .round { width: 2.2em; height: 2.2em; }
[data-shape~="narrow"] .month { font-size: 1em; padding-inline-start: .2em; }
[data-shape~="narrow"] .months { font-size: .86em; }
@media (hover: hover) {
  :is(.round, .month, .months button):hover { background: color-mix(in srgb, currentColor 8%, transparent); }
}
`;

const [FIRST_YEAR, LAST_YEAR] = [1900, 2150];
const REST_MS = 500;

/**
 * @param {string} date
 * @param {number} months
 */
export function addMonths(date, months) {
  const [year, month, day] = date.split("-").map(Number);
  const lastDay = new Date(Date.UTC(year, month + months, 0));
  lastDay.setUTCDate(Math.min(day, lastDay.getUTCDate()));
  return lastDay.toISOString().slice(0, 10);
}

/**
 * With no choice the calendar follows today, also past midnight.
 * @param {Scene} scene
 */
export function chosenDate({ choice, sky }) {
  return choice.date ?? sky.date;
}

/**
 * @param {Scene} scene
 * @param {string} date
 * @returns {Month | undefined}
 */
export function monthOf({ page }, date) {
  return page("calendar", "", `${date.slice(0, 7)}-01`);
}

/**
 * @param {Scene} scene
 * @param {string} date
 * @param {boolean} [isPicking] Whether the choice of months stays open.
 */
export function pick(scene, date, isPicking) {
  const year = Number(date.slice(0, 4));
  if (year < FIRST_YEAR || year > LAST_YEAR) return;
  const isLeafing = date.slice(0, 7) !== chosenDate(scene).slice(0, 7);
  const choice = { date: date === scene.sky.date ? undefined : date, isPicking, isLeafing };
  scene.choose(choice, !monthOf(scene, date) && !scene.choice.isPicking);
  if (!isLeafing) return;
  setTimeout(() => {
    if (chosenDate(scene) === date) scene.choose({ ...scene.choice, isLeafing: false });
  }, REST_MS);
}

/**
 * @param {Scene} scene
 * @param {string} key
 * @param {string} icon
 * @param {() => void} onclick
 */
function round({ words }, key, icon, onclick) {
  const attributes = { "aria-label": words(`common.card_${key}`), onclick };
  return h("button.round", attributes, h("ha-icon", { icon: `mdi:${icon}` }));
}

/**
 * @param {Scene} scene
 * @param {string} chosen
 */
export function monthHeading(scene, chosen) {
  const { sky, words, formats, choice } = scene;
  const name = formats.date(chosen, { month: "long", year: "numeric" });
  return h(
    "div.heading",
    {},
    h(
      "button.month",
      {
        title: words("common.card_choose_month"),
        "aria-expanded": !!choice.isPicking,
        onclick: () => pick(scene, chosen, !choice.isPicking),
      },
      h("b", { "aria-live": "polite" }, name),
      h("ha-icon", { icon: choice.isPicking ? "mdi:menu-up" : "mdi:menu-down" }),
    ),
    h(
      "span.steps",
      {},
      round(scene, "today", "calendar-today-outline", () => pick(scene, sky.date)),
      round(scene, "previous_month", "chevron-left", () =>
        pick(scene, addMonths(chosenDate(scene), -1)),
      ),
      round(scene, "next_month", "chevron-right", () =>
        pick(scene, addMonths(chosenDate(scene), 1)),
      ),
    ),
  );
}

/**
 * Returns a field for the year, and that year's months.
 * @param {Scene} scene
 * @param {string} chosen
 */
export function monthPicker(scene, chosen) {
  const { words, formats } = scene;
  const [year, month] = chosen.split("-").map(Number);
  /** @param {number} to */
  const goTo = (to) => pick(scene, addMonths(chosen, 12 * (to - year)), true);
  /** @param {{currentTarget: HTMLElement}} event */
  const refocus = ({ currentTarget }) =>
    currentTarget.closest(".calendar")?.querySelector(".heading")?.querySelector("button")?.focus();
  const field = h("input", {
    "aria-label": words("common.card_year"),
    inputmode: "numeric",
    maxlength: 4,
    value: year,
    oninput: (/** @type {{target: HTMLInputElement}} */ { target }) => {
      if (!/^\d{4}$/.test(target.value)) return;
      target.value = String(Math.min(Math.max(Number(target.value), FIRST_YEAR), LAST_YEAR));
      goTo(Number(target.value));
    },
    onblur: (/** @type {{target: HTMLInputElement}} */ { target }) => {
      target.value = target.defaultValue;
    },
  });
  const months = Array.from({ length: 12 }, (_, index) => {
    const date = addMonths(chosen, index + 1 - month);
    const attributes = {
      "aria-label": formats.date(date, { month: "long" }),
      "aria-current": date === chosen || undefined,
      onclick: (/** @type {{currentTarget: HTMLElement}} */ event) => {
        refocus(event);
        pick(scene, date);
      },
    };
    return h("button", attributes, formats.date(date, { month: "short" }));
  });
  return h(
    "div.picker",
    {
      onkeydown: (/** @type {{key: string, currentTarget: HTMLElement}} */ event) => {
        if (event.key !== "Escape") return;
        refocus(event);
        pick(scene, chosen);
      },
    },
    h(
      "div.steps",
      {},
      round(scene, "previous_year", "chevron-left", () => goTo(year - 1)),
      field,
      round(scene, "next_year", "chevron-right", () => goTo(year + 1)),
    ),
    h("div.months", {}, months),
  );
}
