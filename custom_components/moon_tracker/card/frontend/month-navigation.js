// The calendar's heading and month picker, and the selection of a date.

/** @import {CalendarResponse, RenderContext} from "./types.js" */

import { h } from "./dom.js";

export const NAVIGATION_STYLES = `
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
// After this time without another change of month, the user has stopped paging.
const MONTH_CHANGE_MS = 500;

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
 * Returns the selected date. Without a selection it is today, which changes at midnight.
 * @param {RenderContext} context
 */
export function selectedDate({ selection, sky }) {
  return selection.date ?? sky.date;
}

/**
 * @param {RenderContext} context
 * @param {string} date
 * @returns {CalendarResponse | undefined}
 */
export function requestMonth({ request }, date) {
  return request("calendar", "", `${date.slice(0, 7)}-01`);
}

/**
 * @param {RenderContext} context
 * @param {string} date
 * @param {boolean} [isPickerOpen] Whether the month picker is open afterwards.
 */
export function selectDate(context, date, isPickerOpen) {
  const year = Number(date.slice(0, 4));
  if (year < FIRST_YEAR || year > LAST_YEAR) return;
  const isChangingMonth = date.slice(0, 7) !== selectedDate(context).slice(0, 7);
  const selection = {
    date: date === context.sky.date ? undefined : date,
    isPickerOpen,
    isChangingMonth,
  };
  context.select(selection, !requestMonth(context, date) && !context.selection.isPickerOpen);
  if (!isChangingMonth) return;
  setTimeout(() => {
    if (selectedDate(context) === date) {
      context.select({ ...context.selection, isChangingMonth: false });
    }
  }, MONTH_CHANGE_MS);
}

/**
 * @param {RenderContext} context
 * @param {string} key
 * @param {string} icon
 * @param {() => void} onclick
 */
function iconButton({ translate }, key, icon, onclick) {
  const attributes = { "aria-label": translate(`common.card_${key}`), onclick };
  return h("button.round", attributes, h("ha-icon", { icon: `mdi:${icon}` }));
}

/**
 * @param {RenderContext} context
 * @param {string} selected
 */
export function monthHeading(context, selected) {
  const { sky, translate, formats, selection } = context;
  const name = formats.date(selected, { month: "long", year: "numeric" });
  return h(
    "div.heading",
    {},
    h(
      "button.month",
      {
        title: translate("common.card_choose_month"),
        "aria-expanded": !!selection.isPickerOpen,
        onclick: () => selectDate(context, selected, !selection.isPickerOpen),
      },
      h("b", { "aria-live": "polite" }, name),
      h("ha-icon", { icon: selection.isPickerOpen ? "mdi:menu-up" : "mdi:menu-down" }),
    ),
    h(
      "span.steps",
      {},
      iconButton(context, "today", "calendar-today-outline", () => selectDate(context, sky.date)),
      iconButton(context, "previous_month", "chevron-left", () =>
        selectDate(context, addMonths(selectedDate(context), -1)),
      ),
      iconButton(context, "next_month", "chevron-right", () =>
        selectDate(context, addMonths(selectedDate(context), 1)),
      ),
    ),
  );
}

/**
 * Returns a field for the year, and that year's months.
 * @param {RenderContext} context
 * @param {string} selected
 */
export function monthPicker(context, selected) {
  const { translate, formats } = context;
  const [year, month] = selected.split("-").map(Number);
  /** @param {number} newYear */
  const goToYear = (newYear) =>
    selectDate(context, addMonths(selected, 12 * (newYear - year)), true);
  /** @param {{currentTarget: HTMLElement}} event */
  const focusMonthButton = ({ currentTarget }) =>
    currentTarget.closest(".calendar")?.querySelector(".heading")?.querySelector("button")?.focus();
  const yearField = h("input", {
    "aria-label": translate("common.card_year"),
    inputmode: "numeric",
    maxlength: 4,
    value: year,
    oninput: (/** @type {{target: HTMLInputElement}} */ { target }) => {
      if (!/^\d{4}$/.test(target.value)) return;
      target.value = String(Math.min(Math.max(Number(target.value), FIRST_YEAR), LAST_YEAR));
      goToYear(Number(target.value));
    },
    onblur: (/** @type {{target: HTMLInputElement}} */ { target }) => {
      target.value = target.defaultValue;
    },
  });
  const months = Array.from({ length: 12 }, (_, index) => {
    const date = addMonths(selected, index + 1 - month);
    const attributes = {
      "aria-label": formats.date(date, { month: "long" }),
      "aria-current": date === selected || undefined,
      onclick: (/** @type {{currentTarget: HTMLElement}} */ event) => {
        focusMonthButton(event);
        selectDate(context, date);
      },
    };
    return h("button", attributes, formats.date(date, { month: "short" }));
  });
  return h(
    "div.picker",
    {
      onkeydown: (/** @type {{key: string, currentTarget: HTMLElement}} */ event) => {
        if (event.key !== "Escape") return;
        focusMonthButton(event);
        selectDate(context, selected);
      },
    },
    h(
      "div.steps",
      {},
      iconButton(context, "previous_year", "chevron-left", () => goToYear(year - 1)),
      yearField,
      iconButton(context, "next_year", "chevron-right", () => goToYear(year + 1)),
    ),
    h("div.months", {}, months),
  );
}
