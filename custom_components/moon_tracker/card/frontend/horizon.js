// The horizon layout: today's path of the Moon over day, twilight and night.

/** @import {Day, Position, Sample, Scene} from "./types.js" */

import { h } from "./dom.js";
import { eventName, joined } from "./names.js";
import { clockNote, tile } from "./parts.js";

/** @type {[number, number[]][]} The sky's colour at each elevation of the Sun. */
const SKY = [
  [-18, [13, 18, 42]],
  [-12, [27, 36, 80]],
  [-6, [60, 62, 118]],
  [0, [134, 108, 142]],
  [6, [96, 126, 180]],
  [16, [66, 130, 196]],
];
/** @type {Record<string, number | undefined>} In samples of ten minutes. */
const KEY_STEPS = { ArrowLeft: -1, ArrowRight: 1, PageDown: -6, PageUp: 6, Home: -999, End: 999 };

/** @type {(value: number, low: number, high: number) => number} */
const clamp = (value, low, high) => Math.min(Math.max(value, low), high);

/** @param {number} sunDeg */
function skyColour(sunDeg) {
  const above = clamp(SKY.filter(([deg]) => deg < sunDeg).length, 1, SKY.length - 1);
  const [[lowDeg, low], [highDeg, high]] = [SKY[above - 1], SKY[above]];
  const part = clamp((sunDeg - lowDeg) / (highDeg - lowDeg), 0, 1);
  return `rgb(${low.map((value, index) => Math.round(value + part * (high[index] - value)))})`;
}

/**
 * Returns the functions from time and elevation to percent from the left and from the top.
 * @param {Sample[]} samples
 */
function axes(samples) {
  const [startS, endS] = [samples[0].time_s, samples[samples.length - 1].time_s];
  const elevations = samples.map((sample) => sample.elevation);
  const [lowDeg, highDeg] = [Math.min(-15, ...elevations), Math.max(15, ...elevations)];
  return {
    x: (/** @type {number} */ timeS) => (100 * (timeS - startS)) / (endS - startS),
    y: (/** @type {number} */ deg) => 14 + (74 * (highDeg - deg)) / (highDeg - lowDeg),
  };
}

/**
 * @param {Scene} scene
 * @param {Position} position
 */
function reading({ formats }, { time_s, elevation, azimuth }) {
  return joined(formats.time(time_s), formats.degrees(elevation), formats.compass(azimuth));
}

/**
 * Lets the pointer and the keys pick a sample.
 * @param {Scene} scene
 * @param {number} index
 * @param {number} last
 */
function controls({ choose }, index, last) {
  /** @param {PointerEvent} event */
  const point = ({ currentTarget, clientX }) => {
    const { left, width } = /** @type {Element} */ (currentTarget).getBoundingClientRect();
    choose({ sample: clamp(Math.round((last * (clientX - left)) / width), 0, last) });
  };
  return {
    onpointerdown: point,
    onpointermove: point,
    onblur: () => choose({}),
    // A finger hides the values while it is down, so they stay when it lifts.
    onpointerleave: (/** @type {PointerEvent} */ event) =>
      event.pointerType === "mouse" && choose({}),
    onkeydown: (/** @type {KeyboardEvent} */ event) => {
      const step = KEY_STEPS[event.key];
      if (!step) return;
      event.preventDefault();
      choose({ sample: clamp(index + step, 0, last) });
    },
  };
}

/**
 * @param {Scene} scene
 * @param {Day} day
 */
function chart(scene, { samples }) {
  const { sky, words, choice } = scene;
  const { x, y } = axes(samples);
  const last = samples.length - 1;
  const picked = samples[choice.sample ?? -1];
  const index = choice.sample ?? Math.round((last * x(sky.time_s)) / 100);
  const colours = samples.map((sample) => skyColour(sample.sun_elevation));
  const points = samples.map((s) => `${x(s.time_s).toFixed(2)} ${y(s.elevation).toFixed(2)}`);
  /** @param {Position} position */
  const at = ({ time_s, elevation }) => `--x:${x(time_s)}%;--y:${y(elevation)}%`;
  return h(
    "div.chart",
    {
      style: `--horizon:${y(0)}%;background:linear-gradient(90deg,${colours})`,
      role: "slider",
      tabindex: 0,
      "aria-label": words("common.card_path"),
      "aria-valuemin": 0,
      "aria-valuemax": last,
      "aria-valuenow": index,
      "aria-valuetext": reading(scene, picked ?? sky),
      ...controls(scene, index, last),
    },
    h(
      "svg",
      { viewBox: "0 0 100 100", preserveAspectRatio: "none" },
      h("path.area", { d: `M0 100L${points.join("L")}L100 100` }),
      h("path.line", { d: `M${points.join("L")}` }),
    ),
    h("div.ground"),
    h("img.moon", { src: scene.picture, alt: "", style: at(sky) }),
    picked && h("div.cursor", { style: at(picked) }),
    picked && h("div.reading", { style: at(picked) }, reading(scene, picked)),
  );
}

/**
 * @param {Scene} scene
 * @param {Day} day
 */
function legend(scene, { samples, events }) {
  const { sky, formats, words } = scene;
  const { x } = axes(samples);
  const marks = samples.map(({ time_s }) => {
    const label = formats.mark(time_s);
    return label && h("small", { style: `--x:${x(time_s)}%` }, label);
  });
  const missing = ["moonrise", "moonset"].filter((kind) => !events.some((e) => e.event === kind));
  return [
    h("div.marks", { "aria-hidden": true }, marks),
    h(
      "div.legend",
      {},
      events.map((e) =>
        h(
          "span",
          {},
          `${eventName(scene, e)} `,
          h("b", {}, formats.dayAndTime(e.time_s, sky.date)),
        ),
      ),
      missing.map((kind) => h("span", {}, words(`common.card_no_${kind}`))),
      clockNote(scene),
    ),
  ];
}

/** @param {Scene} scene */
export function horizon(scene) {
  const day = scene.day(scene.sky.date);
  return h("div.horizon", {}, tile(scene), day && [chart(scene, day), ...legend(scene, day)]);
}
