// The calendar layout: a month of small Moons, and the selected day.

/** @import {CalendarResponse, Layout, RenderContext} from "./types.js" */

import { appearanceOn, DETAILS_STYLES, dayDetails, LONG_DATE } from "./day-details.js";
import { h } from "./dom.js";
import { cardTitle, droppable } from "./elements.js";
import { addDays } from "./formats.js";
import { eventName, joinWithDots, stateName } from "./labels.js";
import {
  addMonths,
  monthHeading,
  monthPicker,
  NAVIGATION_STYLES,
  requestMonth,
  selectDate,
  selectedDate,
} from "./month-navigation.js";
import { moonThumbnail, THUMBNAIL_STYLES } from "./moon-thumbnail.js";
import { thumbnailStyle } from "./picture.js";
import { TILE_STYLES, tile } from "./tile.js";

export const STYLES = `${TILE_STYLES}${NAVIGATION_STYLES}${DETAILS_STYLES}${THUMBNAIL_STYLES}
.calendar { display: grid; grid-template: auto auto 1fr auto / 1fr; padding: .55em; }
.top { display: grid; }
.top h2 { padding: .3em .4em; }
.top .tile { padding: .3em; }
.top > small { padding: .2em .65em 0; }
.weekdays, .days { display: grid; grid-template-columns: repeat(7, minmax(var(--cell, 2.5em), 1fr)); text-align: center; }
.weekdays { padding: .2em .3em; }
.weekdays small:nth-child(n + 8), [data-shape~="narrow"] .weekdays small { display: none; }
[data-shape~="narrow"] .weekdays small:nth-child(n + 8) { display: block; }
.month-grid {
  position: relative; display: grid; border-radius: .8em; color: var(--text); background: var(--sky);
  min-height: calc(var(--weeks) * (var(--small-moon, 2.9em) + 1.55em) + .7em);
}
/* The Moons of a month are not those of one time of day, so their sky is always the night's. */
[data-drawn-sky] .month-grid { --sky: linear-gradient(160deg, #0b1026, #141c40 60%, #1f2a55); --dim: #b9c1e2; }
[data-drawn-sky][data-shape~="wide"] .month-grid { box-shadow: 0 0 0 1px #fff2; }
[data-fixed] .month-grid { min-height: calc(var(--weeks) * 2.4em + .7em); }
.month-grid[data-picking] .days, .weekdays[data-picking] { visibility: hidden; }
/* The parent sets the size, so that the days are not laid out again at each measurement. */
.days {
  position: absolute; inset: 0; container-type: size; grid-auto-rows: minmax(0, 1fr);
  padding: .35em .3em; border-radius: inherit;
  --size: min(10cqw, (100cqh / var(--weeks) - 1.2em) * .74);
}
.days:focus-visible { outline-offset: 1px; }
.day {
  display: flex; flex-direction: column; align-items: center; justify-content: center;
  border-radius: .55em; line-height: 1.25; cursor: pointer; contain: strict;
}
.day .moon { width: var(--size); margin: calc(var(--size) * .12); }
[data-drawn-sky] .day .moon { box-shadow: 0 0 0 1px #ffffff14; }
ha-card:not([data-drawn-sky]) .day .moon { box-shadow: 0 0 0 1px #1b2140; }
.day[data-event] .moon { outline: 1px solid var(--gold); outline-offset: calc(var(--size) * .06); }
.day small { min-width: 1.8em; border-radius: .7em; color: var(--dim); }
.day[data-event] small { color: var(--gold); font-weight: 700; }
.day[data-event$="eclipse"] { --gold: var(--copper); }
.day[data-event$="eclipse"] .moon { outline-width: 2px; }
.day[aria-current] small { color: var(--on-pill); background: var(--pill); font-weight: 700; }
@media (hover: hover) {
  .day:hover { background: color-mix(in srgb, currentColor 7%, transparent); }
}
.day[aria-selected="true"] { background: color-mix(in srgb, currentColor 14%, transparent); }
[data-shape~="narrow"] { --cell: 1.5em; --small-moon: 2em; }
[data-shape~="tiny"] { --cell: 1.3em; --small-moon: 1.4em; }
[data-shape~="narrow"] .calendar { padding: .3em; }
[data-shape~="narrow"] :is(.days, .weekdays) { padding-inline: .1em; }
[data-shape~="narrow"] .day small { min-width: 0; width: 100%; font-size: .8em; }
[data-shape~="tiny"] .tile { flex-wrap: wrap; }
[data-shape~="wide"] .calendar:has(> .details:not([data-dropped])) { grid-template: auto auto 1fr / 3fr 2fr; column-gap: 1em; }
[data-shape~="wide"] .calendar > * { grid-column: 1; }
[data-shape~="wide"] .calendar > .details { grid-area: 1 / 2 / -1; }
`;

const PRINCIPAL_PHASES = ["new_moon", "first_quarter", "full_moon", "last_quarter"];
const ANY_SUNDAY = "2023-01-01";
/** @type {Record<string, ((date: string, stepRight: number) => string) | undefined>} */
const DATE_AFTER_KEY = {
  ArrowLeft: (date, stepRight) => addDays(date, -stepRight),
  ArrowRight: (date, stepRight) => addDays(date, stepRight),
  ArrowUp: (date) => addDays(date, -7),
  ArrowDown: (date) => addDays(date, 7),
  PageUp: (date) => addMonths(date, -1),
  PageDown: (date) => addMonths(date, 1),
};

/** @type {Layout["shapes"]} */
export function shapes({ widthEm, heightEm }) {
  const isWide = heightEm ? widthEm > 1.1 * heightEm && widthEm > 32 : widthEm > 50;
  return {
    wide: isWide && Math.min(widthEm / 60, heightEm ? heightEm / 30 : 2),
    plain: widthEm > 20 && widthEm / 38,
    narrow: widthEm > 13 && 1,
    "narrow tiny": widthEm < 20 && 1,
  };
}

/**
 * @param {RenderContext} context
 * @param {string} date
 * @param {string} selected
 * @param {CalendarResponse | undefined} month Undefined while it loads.
 */
function dayCell(context, date, selected, month) {
  const dayOfMonth = Number(date.slice(8));
  const day = month?.days[dayOfMonth - 1];
  const markedEvent =
    day?.events.find((e) => e.event.endsWith("eclipse")) ??
    day?.events.find((e) => PRINCIPAL_PHASES.includes(e.event));
  const name = markedEvent
    ? eventName(context, markedEvent)
    : day && stateName(context, "phase", appearanceOn(context, day).phase);
  return h(
    "div.day",
    {
      id: `day-${date}`,
      role: "option",
      title: name,
      "aria-label": joinWithDots(context.formats.date(date, LONG_DATE), name),
      "aria-selected": date === selected,
      "aria-current": date === context.sky.date ? "date" : undefined,
      "data-event": markedEvent?.event,
      onclick: () => selectDate(context, date),
    },
    moonThumbnail(day),
    h("small", {}, String(dayOfMonth)),
  );
}

/**
 * Returns seven short names and seven single letters. CSS shows the letters on a narrow card.
 * @param {RenderContext} context
 */
function weekdayNames({ formats, selection }) {
  const dates = Array.from({ length: 7 }, (_, n) => addDays(ANY_SUNDAY, formats.firstWeekday + n));
  const [short, narrow] = /** @type {const} */ (["short", "narrow"]).map((weekday) =>
    dates.map((date) => formats.date(date, { weekday })),
  );
  const names = [...(short.some(({ length }) => length > 4) ? narrow : short), ...narrow];
  const labels = names.map((name) => h("small", {}, name));
  return h(
    "div.weekdays",
    { "aria-hidden": true, "data-picking": selection.isPickerOpen || undefined },
    labels,
  );
}

/**
 * @param {RenderContext} context
 * @param {string} selected
 * @param {CalendarResponse | undefined} month
 */
function monthGrid(context, selected, month) {
  const { formats, translate, selection } = context;
  const firstDate = `${selected.slice(0, 7)}-01`;
  const dates = Array.from({ length: 31 }, (_, n) => addDays(firstDate, n)).filter((date) =>
    date.startsWith(selected.slice(0, 7)),
  );
  const leadingBlanks = (new Date(firstDate).getUTCDay() - formats.firstWeekday + 7) % 7;
  const cells = dates.map((date) => dayCell(context, date, selected, month));
  cells[0].attributes.style = `grid-column:${leadingBlanks + 1}`;
  const days = h(
    "div.days",
    {
      role: "listbox",
      tabindex: 0,
      "aria-label": formats.date(selected, { month: "long", year: "numeric" }),
      "aria-activedescendant": `day-${selected}`,
      onkeydown: (/** @type {KeyboardEvent} */ event) => {
        const move = DATE_AFTER_KEY[event.key];
        if (!move) return;
        event.preventDefault();
        selectDate(context, move(selectedDate(context), translate.isRightToLeft ? -1 : 1));
      },
    },
    cells,
  );
  const weeks = Math.ceil((leadingBlanks + dates.length) / 7);
  const style = `--weeks:${weeks}`;
  const picker = selection.isPickerOpen && monthPicker(context, selected);
  return h(
    "div.month-grid",
    { style, "data-picking": selection.isPickerOpen || undefined },
    days,
    picker,
  );
}

/** @type {Layout["draw"]} */
export function draw(context) {
  const { sky } = context;
  const selected = selectedDate(context);
  const month = requestMonth(context, selected);
  const place = sky.place && h("small", droppable(5), sky.place);
  const highlight = (sky.eclipse ?? sky.principal_phase) && tile(context, sky.place);
  if (highlight) Object.assign(highlight.attributes, droppable(sky.eclipse ? 4 : 0));
  return h(
    "div.calendar",
    { style: month && thumbnailStyle(context, month) },
    h("div.top", {}, cardTitle(context), highlight ?? place, monthHeading(context, selected)),
    weekdayNames(context),
    monthGrid(context, selected, month),
    dayDetails(context, month?.days[Number(selected.slice(8)) - 1]),
  );
}
