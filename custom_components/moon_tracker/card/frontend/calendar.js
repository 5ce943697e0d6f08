// The calendar layout: a month of small Moons, and the chosen day.

/** @import {Layout, Month, Scene} from "./types.js" */

import { DAY_STYLES, details, LONG_DATE } from "./day.js";
import { h } from "./dom.js";
import { addDays } from "./formats.js";
import {
  addMonths,
  chosenDate,
  MONTHS_STYLES,
  monthHeading,
  monthOf,
  monthPicker,
  pick,
} from "./months.js";
import { eventName, joined, stateName } from "./names.js";
import { heading } from "./parts.js";
import { SKETCH_STYLES, sketch } from "./sketch.js";
import { TILE_STYLES, tile } from "./tile.js";

export const STYLES = `${TILE_STYLES}${MONTHS_STYLES}${DAY_STYLES}${SKETCH_STYLES}
.calendar { display: grid; grid-template: auto auto 1fr auto / 1fr; padding: .55em; }
.top { display: grid; }
.top h2 { padding: .3em .4em; }
.top .tile { padding: .3em; }
.top > small { padding: .2em .65em 0; }
.weekdays, .days { display: grid; grid-template-columns: repeat(7, minmax(var(--cell, 2.5em), 1fr)); text-align: center; }
.weekdays { padding: .2em .3em; }
.weekdays small:nth-child(n + 8), [data-shape~="narrow"] .weekdays small { display: none; }
[data-shape~="narrow"] .weekdays small:nth-child(n + 8) { display: block; }
.sheet {
  position: relative; display: grid; border-radius: .8em; color: var(--ink); background: var(--sky);
  min-height: calc(var(--weeks) * (var(--small-moon, 2.9em) + 1.55em) + .7em);
}
[data-fixed] .sheet { min-height: calc(var(--weeks) * 2.4em + .7em); }
.sheet[data-picking] .days, .weekdays[data-picking] { visibility: hidden; }
/* Sized from outside, so that the browser lays the days out once and not for each measure. */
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
ha-card:not([data-sky="night"]) .day .moon { box-shadow: 0 0 0 1px #1b2140; }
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
    sketch(day),
    h("small", {}, String(number)),
  );
}

/**
 * Returns the names twice: short, and then as letters for a narrow card.
 * @param {Scene} scene
 */
function weekdays({ formats, choice }) {
  const dates = Array.from({ length: 7 }, (_, n) => addDays(A_SUNDAY, formats.firstWeekday + n));
  const [short, narrow] = /** @type {const} */ (["short", "narrow"]).map((weekday) =>
    dates.map((date) => formats.date(date, { weekday })),
  );
  const names = [...(short.some(({ length }) => length > 4) ? narrow : short), ...narrow];
  const labels = names.map((name) => h("small", {}, name));
  return h(
    "div.weekdays",
    { "aria-hidden": true, "data-picking": choice.isPicking || undefined },
    labels,
  );
}

/**
 * @param {Scene} scene
 * @param {string} chosen
 * @param {Month | undefined} month
 */
function sheet(scene, chosen, month) {
  const { formats, words, choice } = scene;
  const first = `${chosen.slice(0, 7)}-01`;
  const dates = Array.from({ length: 31 }, (_, n) => addDays(first, n)).filter((date) =>
    date.startsWith(chosen.slice(0, 7)),
  );
  const blanks = (new Date(first).getUTCDay() - formats.firstWeekday + 7) % 7;
  const cells = dates.map((date) => cell(scene, date, chosen, month));
  cells[0].attributes.style = `grid-column:${blanks + 1}`;
  const days = h(
    "div.days",
    {
      role: "listbox",
      tabindex: 0,
      "aria-label": formats.date(chosen, { month: "long", year: "numeric" }),
      "aria-activedescendant": `day-${chosen}`,
      onkeydown: (/** @type {KeyboardEvent} */ event) => {
        const move = KEYS[event.key];
        if (!move) return;
        event.preventDefault();
        pick(scene, move(chosenDate(scene), words.isRightToLeft ? -1 : 1));
      },
    },
    cells,
  );
  const weeks = Math.ceil((blanks + dates.length) / 7);
  const style = `--weeks:${weeks}`;
  const picker = choice.isPicking && monthPicker(scene, chosen);
  return h("div.sheet", { style, "data-picking": choice.isPicking || undefined }, days, picker);
}

/** @type {Layout["draw"]} */
export function draw(scene) {
  const { sky } = scene;
  const chosen = chosenDate(scene);
  const month = monthOf(scene, chosen);
  const place = sky.place && h("small", { "data-spare": 5 }, sky.place);
  const news = (sky.eclipse ?? sky.principal_phase) && tile(scene, sky.place);
  if (news) news.attributes["data-spare"] = sky.eclipse ? 4 : 0;
  return h(
    "div.calendar",
    { style: month && `--face:url("${scene.url(month.face)}?size=192")` },
    h("div.top", {}, heading(scene), news ?? place, monthHeading(scene, chosen)),
    weekdays(scene),
    sheet(scene, chosen, month),
    details(scene, month?.days[Number(chosen.slice(8)) - 1]),
  );
}
