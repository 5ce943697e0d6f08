// The calendar layout: a month of small Moons, and the chosen day.

/** @import {CalendarDay, Layout, Month, Scene} from "./types.js" */

import { DAY_STYLES, details, LONG_DATE } from "./day.js";
import { h } from "./dom.js";
import { addDays } from "./formats.js";
import { addMonths, MONTHS_STYLES, monthHeading, monthPicker, pick } from "./months.js";
import { eventName, joined, stateName } from "./names.js";
import { heading } from "./parts.js";
import { TILE_STYLES, tile } from "./tile.js";

export const STYLES = `${TILE_STYLES}${MONTHS_STYLES}${DAY_STYLES}
.calendar { display: grid; grid-template: auto auto 1fr auto / 1fr; padding: .55em; }
.top { display: grid; }
.top h2 { padding: .3em .4em; }
.top .tile { padding: .3em; }
.top > small { padding: .2em .65em 0; }
.weekdays, .days { display: grid; grid-template-columns: repeat(7, minmax(var(--cell, 2.5em), 1fr)); text-align: center; }
.weekdays { padding: .2em .3em; }
.weekdays small:nth-child(n + 8), [data-shape~="narrow"] .weekdays small { display: none; }
[data-shape~="narrow"] .weekdays small:nth-child(n + 8) { display: block; }
.sheet { display: grid; border-radius: .8em; color: var(--ink); background: var(--sky); }
.sheet > * { grid-area: 1 / 1; }
.sheet:has(.picker) .days, .calendar:has(.picker) .weekdays { visibility: hidden; }
.days { grid-auto-rows: 1fr; padding: .35em .3em; border-radius: inherit; }
.days:focus-visible { outline-offset: 1px; }
.day { display: grid; grid-template-rows: 1fr auto; justify-items: center; padding: .2em 0; border-radius: .55em; cursor: pointer; }
.day:first-child { grid-column: var(--first-column); }
.day svg { width: 84%; height: 100%; min-height: 1.2em; contain: size; }
ha-card:not([data-fixed]) .day svg { min-height: var(--small-moon, 2.9em); }
.day path { fill: #161b30; opacity: .6; }
.day circle { fill: none; stroke: var(--gold); stroke-width: .07; }
.day small { min-width: 1.8em; border-radius: .7em; color: var(--dim); }
.day[data-event] small { color: var(--gold); font-weight: 700; }
.day[data-event$="eclipse"] { --gold: var(--copper); }
.day[data-event$="eclipse"] circle { stroke-width: .14; }
.day[aria-current] small { color: var(--on-pill); background: var(--pill); font-weight: 700; }
@media (hover: hover) {
  .day:hover { background: color-mix(in srgb, currentColor 7%, transparent); }
}
.day[aria-selected="true"] { background: color-mix(in srgb, currentColor 14%, transparent); }
[data-fixed] .day { padding: .1em 0; line-height: 1.15; }
[data-shape~="narrow"] { --cell: 1.5em; --small-moon: 2em; }
[data-shape~="tiny"] { --cell: 1.3em; --small-moon: 1.4em; }
[data-shape~="narrow"] .calendar { padding: .3em; }
[data-shape~="narrow"] :is(.days, .weekdays) { padding-inline: .1em; }
[data-shape~="narrow"] .day small { min-width: 0; width: 100%; font-size: .8em; }
[data-shape~="tiny"] .tile { flex-wrap: wrap; }
[data-shape~="wide"] .calendar:has(.details:not([hidden])) { grid-template: auto auto 1fr / 3fr 2fr; column-gap: 1em; }
[data-shape~="wide"] .calendar > * { grid-column: 1; }
[data-shape~="wide"] .calendar > .details { grid-area: 1 / 2 / -1; }
`;

const PHASES = ["new_moon", "first_quarter", "full_moon", "last_quarter"];
const A_SUNDAY = "2023-01-01";
/** @type {Record<string, ((date: string, right: number) => string) | undefined>} */
const KEYS = {
  ArrowLeft: (date, right) => addDays(date, -right),
  ArrowRight: (date, right) => addDays(date, right),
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
 * Shades a full Moon, twice for a soft edge. A picture for each day would freeze a slow tablet.
 * @param {CalendarDay} day
 * @param {string} face
 */
function smallMoon({ sun_deg, terminator }, face) {
  const blur = 0.07 * (1 - terminator ** 2);
  // With the Sun to the right, which is 270° anticlockwise from the top.
  const transform = `rotate(${270 - sun_deg})`;
  const nights = [terminator - blur, terminator + blur].map((edge) => {
    const d = `M0 -1A1 1 0 0 0 0 1A${Math.abs(edge).toFixed(2)} 1 0 0 ${Number(edge < 0)} 0 -1`;
    return h("path", { d, transform });
  });
  return [h("image", { href: face, x: -1, y: -1, width: 2, height: 2 }), ...nights];
}

/**
 * @param {Scene} scene
 * @param {string} date
 * @param {string} chosen
 * @param {Month | undefined} month Undefined while it loads.
 */
function cell(scene, date, chosen, month) {
  const number = Number(date.slice(8));
  const day = month?.days[number - 1];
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
    h(
      "svg",
      { viewBox: "-1.25 -1.25 2.5 2.5" },
      day && smallMoon(day, scene.url(`${month.face}?size=192`)),
      marked && h("circle", { r: 1.16 }),
    ),
    h("small", {}, String(number)),
  );
}

/**
 * Returns the names twice: short, and then as letters for a narrow card.
 * @param {Scene} scene
 */
function weekdays({ formats }) {
  const dates = Array.from({ length: 7 }, (_, n) => addDays(A_SUNDAY, formats.firstWeekday + n));
  const [short, narrow] = /** @type {const} */ (["short", "narrow"]).map((weekday) =>
    dates.map((date) => formats.date(date, { weekday })),
  );
  const names = [...(short.some(({ length }) => length > 4) ? narrow : short), ...narrow];
  const labels = names.map((name) => h("small", {}, name));
  return h("div.weekdays", { "aria-hidden": true }, labels);
}

/**
 * @param {Scene} scene
 * @param {string} chosen
 * @param {Month | undefined} month
 */
function grid(scene, chosen, month) {
  const { formats, words } = scene;
  const first = `${chosen.slice(0, 7)}-01`;
  const dates = Array.from({ length: 31 }, (_, index) => addDays(first, index));
  const blanks = (new Date(first).getUTCDay() - formats.firstWeekday + 7) % 7;
  return h(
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
        pick(scene, move(chosen, words.isRightToLeft ? -1 : 1));
      },
    },
    dates
      .filter((date) => date.startsWith(chosen.slice(0, 7)))
      .map((date) => cell(scene, date, chosen, month)),
  );
}

/** @type {Layout["draw"]} */
export function draw(scene) {
  const { sky, choice } = scene;
  const chosen = choice.date ?? sky.date;
  /** @type {Month | undefined} */
  const month = scene.page("calendar", "", `${chosen.slice(0, 7)}-01`);
  const place = sky.place && h("small", { "data-spare": 5 }, sky.place);
  const news = (sky.eclipse ?? sky.principal_phase) && tile(scene, sky.place);
  news?.setAttribute("data-spare", sky.eclipse ? "4" : "0");
  return h(
    "div.calendar",
    {},
    h("div.top", {}, heading(scene), news ?? place, monthHeading(scene, chosen)),
    weekdays(scene),
    h("div.sheet", {}, grid(scene, chosen, month), choice.isPicking && monthPicker(scene, chosen)),
    details(scene, month?.days[Number(chosen.slice(8)) - 1]),
  );
}
