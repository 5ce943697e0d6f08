// A chart of the Moon's elevation over time, with day, twilight and night as its background.

/** @import {MoonEvent, PathResponse, Position, RenderContext, Sample} from "./types.js" */
/** @import {VirtualElement} from "./dom.js" */

import { inputHandlers } from "./chart-input.js";
import { h } from "./dom.js";
import { joinWithDots } from "./labels.js";
import { moonIcon } from "./picture.js";
import { withArrow } from "./rise-set.js";
import { chartColour, clamp, hasDrawnSky } from "./sky.js";

export const CHART_STYLES = `
.plot {
  display: grid; grid-template: 1fr auto / auto 1fr; gap: .2em .35em;
  margin: 0 .85em 0 .6em; direction: ltr;
}
.plot.empty { min-height: calc(var(--chart, 11.5em) + 1.5em); }
.scale, .marks, .chart { position: relative; }
.scale { width: 1.7em; }
.scale small { position: absolute; right: 0; top: var(--y); translate: 0 -50%; font-size: .8em; }
.marks { grid-column: 2; height: 1.3em; container-type: size; }
.marks small, .label, .reading {
  position: absolute; left: calc(var(--x) * 1cqw); white-space: nowrap;
  translate: clamp(var(--x) * -1cqw + 2px, -50%, (100 - var(--x)) * 1cqw - 100% - 2px);
}
.chart {
  min-height: var(--chart, 11.5em); container-type: size; overflow: hidden; border-radius: .7em;
  color: var(--text); cursor: crosshair; touch-action: pan-y; user-select: none; -webkit-user-select: none;
  --curve: var(--primary-color); --ground: color-mix(in srgb, var(--text) 11%, transparent);
}
[data-drawn-sky] .chart { --curve: #fff6dc; --ground: #0a0e1fc4; }
[data-fixed] :is(.chart, .plot.empty) { min-height: 5.5em; }
.chart:focus-visible { outline-offset: 1px; }
.chart > * { position: absolute; pointer-events: none; }
.chart > svg { width: 100%; height: 100%; overflow: visible; }
.chart path { vector-effect: non-scaling-stroke; }
.grid { stroke: currentColor; opacity: .18; }
.level { stroke: currentColor; opacity: .45; }
.ground { fill: var(--ground); }
.skyline { fill: var(--ground); stroke: currentColor; stroke-opacity: .4; stroke-linejoin: round; }
.area { fill: var(--curve); opacity: .14; }
.line, .below { fill: none; stroke: var(--curve); stroke-width: .15em; }
.below { stroke-width: .1em; stroke-dasharray: .2em .25em; opacity: .45; }
.eclipse { fill: #f0602a; opacity: .3; }
.eclipse-edge { stroke: #f0602a; stroke-width: .8em; }
.dot, .chart .moon { left: calc(var(--x) * 1%); top: var(--y); translate: -50% -50%; }
.dot { width: .6em; height: .6em; border-radius: 50%; background: var(--curve); }
.dot.now { background: none; box-shadow: 0 0 0 .15em var(--curve); }
.chart .moon {
  left: clamp(1.1em, var(--x) * 1%, 100% - 1.1em); top: clamp(1.1em, var(--y), 100% - 1.1em);
  width: 2em;
}
.label {
  z-index: 1; top: min(var(--y) + .7em, 100% - 1.5em); padding: 0 .35em; border-radius: .7em; font-size: .86em;
  background: color-mix(in srgb, var(--surface) 72%, transparent);
}
[dir="rtl"] :is(.label, .reading, .marks small) { direction: rtl; }
.label.peak { top: calc(var(--y) - 2.7em); }
@container (max-height: 12em) {
  .label.peak { top: calc(var(--y) + 1.3em); }
}
[data-rank][data-crowded] { visibility: hidden; }
.cursor { inset: 0 auto 0 calc(var(--x) * 1%); width: 1px; background: currentColor; opacity: .6; }
.reading {
  z-index: 1; bottom: .3em; padding: .1em .6em; border-radius: 1em; font-size: .86em;
  color: var(--on-pill); background: var(--pill);
}
[data-shape~="narrow"] .plot { margin: 0 .4em 0 .2em; --chart: 9em; }
[data-shape~="narrow"] .chart .moon { width: 1.5em; }
[data-shape~="narrow"] .reading { font-size: .75em; padding-inline: .3em; }
`;

// These are measured from the top. The part below the horizon matters less, so it gets less room.
const [TOP_PERCENT, HORIZON_PERCENT, BOTTOM_PERCENT] = [20, 74, 95];

/**
 * @param {RenderContext} context
 * @param {Sample[]} samples
 */
function background({ options }, samples) {
  /** @param {Sample} sample */
  const tint = ({ sun_elevation }) => {
    const percent = Math.round(4 + 22 * clamp(-sun_elevation / 18, 0, 1));
    return `color-mix(in srgb,var(--primary-color) ${percent}%,transparent)`;
  };
  const colours = samples.map(hasDrawnSky(options) ? chartColour : tint);
  return options.sky === "hidden" ? undefined : `background:linear-gradient(90deg,${colours})`;
}

/**
 * Returns functions that map a time and an elevation to percent, and the ticks of the y axis.
 * @param {Sample[]} samples
 */
function createAxes(samples) {
  const [startS, endS] = [samples[0].time_s, samples[samples.length - 1].time_s];
  const elevations = samples.map((sample) => sample.elevation);
  const [lowDeg, highDeg] = [Math.min(-10, ...elevations), Math.max(10, ...elevations)];
  const stepDeg = [5, 10, 15, 20, 30].find((step) => highDeg <= 3.4 * step) ?? 30;
  /** @param {number} timeS */
  const x = (timeS) => Number(((100 * (timeS - startS)) / (endS - startS)).toFixed(2));
  /** @param {number} deg */
  const y = (deg) => {
    const perDeg =
      deg > 0
        ? (HORIZON_PERCENT - TOP_PERCENT) / highDeg
        : (HORIZON_PERCENT - BOTTOM_PERCENT) / lowDeg;
    return Number((HORIZON_PERCENT - deg * perDeg).toFixed(2));
  };
  return {
    x,
    y,
    positionStyle: (
      /** @type {{time_s: number, elevation?: number}} */ { time_s, elevation = 0 },
    ) => `--x:${x(time_s)};--y:${y(elevation)}%`,
    ticksDeg: [0, 1, 2, 3, 4].map((n) => n * stepDeg).filter((deg) => deg <= 90 && y(deg) > 6),
  };
}

/** @typedef {ReturnType<typeof createAxes>} Axes */

/**
 * @param {RenderContext} context
 * @param {Position} position
 */
function positionText({ formats }, { time_s, elevation, azimuth }) {
  return joinWithDots(formats.time(time_s), formats.degrees(elevation), formats.compass(azimuth));
}

/**
 * Returns a band for each stage of each eclipse. They overlap, so a deeper stage looks stronger.
 * The bands of an eclipse that cannot be seen stay below the horizon.
 * @param {PathResponse["eclipses"]} eclipses
 * @param {Axes} axes
 */
function eclipseBands(eclipses, { x }) {
  return eclipses.flatMap(({ stages_s, visible_s }) => {
    const top = visible_s ? 0 : HORIZON_PERCENT;
    const bands = stages_s.map(([startS, endS]) =>
      h("path.eclipse", { d: `M${x(startS)} ${top}H${x(endS)}V100H${x(startS)}` }),
    );
    // A solid edge tells the band from twilight, which has a similar colour.
    const [startS, endS] = stages_s[0];
    const edge = `M${x(startS)} ${visible_s ? 0 : 100}H${x(endS)}`;
    return [...bands, h("path.eclipse-edge", { d: edge })];
  });
}

/**
 * @param {PathResponse} path
 * @param {Axes} axes
 */
function curves({ samples, eclipses }, axes) {
  const { x, y, ticksDeg } = axes;
  /** @param {(sample: Sample) => number} degOf */
  const points = (degOf) => samples.map((s) => `${x(s.time_s)} ${y(degOf(s))}`).join("L");
  const moonPoints = points((sample) => sample.elevation);
  const gridLines = ticksDeg.slice(1).map((deg) => `M0 ${y(deg)}H100`);
  const skyline = points((sample) => sample.skyline ?? 0);
  /** @type {(top: number, height: number, ...paths: VirtualElement[]) => VirtualElement} */
  const clipped = (top, height, ...paths) => {
    const viewBox = `0 ${top} 100 ${height}`;
    return h("svg", { y: top, width: 100, height, viewBox }, paths);
  };
  return h(
    "svg",
    { viewBox: "0 0 100 100", preserveAspectRatio: "none" },
    h("path.grid", { d: gridLines.join("") }),
    eclipseBands(eclipses, axes),
    clipped(
      0,
      HORIZON_PERCENT,
      h("path.area", { d: `M0 100L${moonPoints}L100 100` }),
      h("path.line", { d: `M${moonPoints}` }),
    ),
    samples[0].skyline !== undefined &&
      h("path.skyline", { d: `M-1 ${HORIZON_PERCENT}L${skyline}L101 ${HORIZON_PERCENT}` }),
    h("path.ground", { d: `M-1 ${HORIZON_PERCENT}H101V101H-1` }),
    clipped(HORIZON_PERCENT, 100 - HORIZON_PERCENT, h("path.below", { d: `M${moonPoints}` })),
    h("path.level", { d: `M0 ${HORIZON_PERCENT}H100` }),
  );
}

/**
 * Returns a dot on the curve and its label. If labels overlap, the lower `data-rank` stays.
 * @param {RenderContext} context
 * @param {MoonEvent} event
 * @param {Axes} axes
 */
function eventMarker({ formats }, event, { positionStyle }) {
  const [style, time] = [positionStyle(event), formats.time(event.time_s)];
  const label =
    event.event === "transit"
      ? h("span.label.peak", { style, "data-rank": 0 }, formats.degrees(event.elevation))
      : h(
          "span.label",
          { style, "data-rank": event.event.startsWith("moon") ? 2 : 1 },
          withArrow(event.event, time),
        );
  return [h("span.dot", { style }), label];
}

/**
 * @param {RenderContext} context
 * @param {PathResponse} path
 * @param {MoonEvent[]} events The events to mark on the curve.
 * @param {Sample | undefined} selected
 */
export function elevationChart(context, path, events, selected) {
  const { sky, translate, formats } = context;
  const { samples, hours } = path;
  const axes = createAxes(samples);
  const { x, y, positionStyle, ticksDeg } = axes;
  const lastIndex = samples.length - 1;
  const index = Math.round((lastIndex * x((selected ?? sky).time_s)) / 100);
  const chart = h(
    "div.chart",
    {
      style: background(context, samples),
      role: "slider",
      tabindex: 0,
      "aria-label": translate("common.card_path"),
      "aria-valuemin": 0,
      "aria-valuemax": lastIndex,
      "aria-valuenow": index,
      "aria-valuetext": positionText(context, selected ?? sky),
      ...inputHandlers(context, samples, index),
    },
    curves(path, axes),
    events.flatMap((event) => eventMarker(context, event, axes)),
    // These are always there, so that the Moon's element and its picture stay the same.
    h("div.cursor", {
      style: selected && positionStyle(selected),
      hidden: selected ? undefined : "",
    }),
    h("span.dot.now", { style: positionStyle(sky), hidden: selected ? undefined : "" }),
    moonIcon(context, { style: positionStyle(selected ?? sky) }, selected),
    selected &&
      h("div.reading", { style: positionStyle(selected) }, positionText(context, selected)),
  );
  const elevationLabels = ticksDeg.map((deg, n) =>
    h("small", { style: `--y:${y(deg)}%`, "data-rank": n % 2 }, formats.degrees(deg)),
  );
  const hourLabels = hours.flatMap(({ time_s, hour }) => {
    const rank = [24, 12, 6, 3].findIndex((step) => hour % step === 0);
    const style = `--x:${x(time_s)}`;
    return rank < 0 ? [] : h("small", { style, "data-rank": rank }, formats.hour(time_s));
  });
  return h(
    "div.plot",
    {},
    h("div.scale", { "aria-hidden": true }, elevationLabels),
    chart,
    h("div.marks", { "aria-hidden": true }, hourLabels),
  );
}

/**
 * Hides labels that overlap. On an axis a whole rank is hidden, to keep the spacing even.
 * @param {Element} content
 */
export function hideOverlappingLabels(content) {
  for (const group of content.querySelectorAll(".plot > *")) {
    const labels = [...group.querySelectorAll("[data-rank]")].map((element) => ({
      element,
      rank: Number(element.getAttribute("data-rank")),
      box: element.getBoundingClientRect(),
    }));
    const isAxis = !group.matches(".chart");
    const gapPx = isAxis ? 10 : 2;
    /** @type {(a: DOMRect, b: DOMRect) => boolean} */
    const overlap = (a, b) =>
      a.left < b.right + gapPx && b.left < a.right + gapPx && a.top < b.bottom && b.top < a.bottom;
    /** @type {typeof labels} */
    const placed = [];
    let firstHiddenRank = Number.POSITIVE_INFINITY;
    for (const label of labels.sort((a, b) => a.rank - b.rank)) {
      if (!placed.some(({ box }) => overlap(box, label.box))) placed.push(label);
      else if (isAxis) firstHiddenRank = Math.min(firstHiddenRank, label.rank || 1);
    }
    for (const label of labels) {
      const isShown = placed.includes(label) && label.rank < firstHiddenRank;
      label.element.toggleAttribute("data-crowded", !isShown);
    }
  }
}
