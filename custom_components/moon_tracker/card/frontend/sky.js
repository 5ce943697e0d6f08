// The colours of the sky, from the Sun's elevation.

/** @import {Options, SkyPayload, Sunlight} from "./types.js" */

/**
 * For each elevation of the Sun: the top, the middle and the bottom of the sky, and its colour in
 * the horizon chart. Even by day the sky is a deep blue, so that white text stays readable.
 * @type {[number, ...string[]][]}
 */
const COLOURS = [
  [-18, "080b1c", "111838", "1f2a55", "0d122a"],
  [-12, "0a1030", "172150", "33386e", "1b2450"],
  [-6, "121d4a", "2d3875", "84566f", "3c3e76"],
  [-2, "1b3166", "474f8e", "ab5c3c", "755f87"],
  [2, "224584", "4c65a0", "9e6741", "7b739a"],
  [8, "1f55a2", "3569b0", "5073a6", "5a7fb8"],
  [20, "1a55a8", "2b68b6", "3b75b8", "4282c4"],
];
const NIGHT_DEG = -18;
/** Each star's place in percent, its radius in em, and its opacity. None is behind the text. */
const STARS = [
  [58, 9, 0.045, 0.75],
  [77, 17, 0.035, 0.45],
  [93, 11, 0.055, 0.85],
  [86, 5, 0.03, 0.35],
  [97, 30, 0.03, 0.35],
  [95, 84, 0.04, 0.55],
  [83, 94, 0.03, 0.35],
  [68, 95, 0.035, 0.4],
  [44, 6, 0.03, 0.35],
  [7, 88, 0.04, 0.45],
  [2.5, 69, 0.03, 0.3],
  [4, 10, 0.04, 0.55],
  [12, 5, 0.03, 0.3],
];

/** @type {(value: number, low: number, high: number) => number} */
export const clamp = (value, low, high) => Math.min(Math.max(value, low), high);

/**
 * Returns how far a value is on the way from one limit to the other, from 0 to 1.
 * @type {(value: number, from: number, to: number) => number}
 */
const progress = (value, from, to) => clamp((value - from) / (to - from), 0, 1);

/**
 * Interpolates between points, and holds the first and last value beyond them.
 * @param {number[][]} points Pairs of x and y, in order of x.
 * @param {number} x
 */
function interpolate(points, x) {
  const next = clamp(points.filter(([pointX]) => pointX < x).length, 1, points.length - 1);
  const [[x0, y0], [x1, y1]] = [points[next - 1], points[next]];
  return y0 + progress(x, x0, x1) * (y1 - y0);
}

/** For each column of COLOURS, the points of its red, green and blue. */
const CHANNELS = [0, 1, 2, 3].map((column) =>
  [0, 2, 4].map((at) =>
    COLOURS.map(([deg, ...hex]) => [deg, Number.parseInt(hex[column].slice(at, at + 2), 16)]),
  ),
);

/**
 * @param {number} column
 * @param {number} sunDeg
 * @param {number} brightness
 */
function colour(column, sunDeg, brightness = 1) {
  const rgb = CHANNELS[column].map((points) => interpolate(points, sunDeg) * brightness);
  return `rgb(${rgb.map(Math.round)})`;
}

/**
 * Returns the elevation of an uneclipsed Sun that would light the sky as much.
 * @param {Sunlight} sunlight
 */
function effectiveSunDeg({ sun_elevation, solar_obscuration = 0 }) {
  // The eye notices only the loss of the last light. Totality is as dark as late twilight.
  const [brightDeg, totalityDeg] = [Math.min(sun_elevation, 20), Math.min(sun_elevation, -8)];
  return brightDeg + progress(solar_obscuration, 80, 100) ** 4 * (totalityDeg - brightDeg);
}

/**
 * Returns whether the card draws a sky of its own, instead of using the theme's colours.
 * @param {Options} options
 */
export function hasDrawnSky({ sky }) {
  return sky === "live" || sky === "night";
}

/**
 * @param {SkyPayload} sky
 * @param {number} nowS
 * @returns {Sunlight}
 */
export function sunlightNow({ sun_path, solar_obscuration }, nowS) {
  const points = sun_path.map(({ time_s, sun_elevation }) => [time_s, sun_elevation]);
  return { sun_elevation: interpolate(points, nowS), solar_obscuration };
}

/** @param {Sunlight} sunlight */
export function chartColour(sunlight) {
  return colour(3, effectiveSunDeg(sunlight));
}

/**
 * Returns the CSS variables of the sky. They are empty if the card draws no sky of its own.
 * @param {Options} options
 * @param {Sunlight} sunlight
 */
export function skyVariables(options, sunlight) {
  const sunDeg = options.sky === "live" ? effectiveSunDeg(sunlight) : NIGHT_DEG;
  const [top, middle, bottom] = [0, 1, 2].map((column) => colour(column, sunDeg));
  const starlight = progress(sunDeg, -5, -14);
  const stars = STARS.map(([x, y, em, opacity]) => {
    const light = `rgb(255 255 255/${(opacity * starlight).toFixed(2)})`;
    return `radial-gradient(circle at ${x}% ${y}%,${light} ${em}em,#fff0 ${2.2 * em}em)`;
  });
  const daylight = progress(sunDeg, -14, -1);
  return Object.entries({
    "--sky": `${starlight ? `${stars},` : ""}linear-gradient(${top},${middle} 62%,${bottom})`,
    // The air is in front of the Moon, so its night side has almost the colour of the sky.
    "--haze": colour(1, sunDeg, 0.6 + 0.22 * daylight),
    "--glow": `rgb(205 215 255/${(1 - daylight).toFixed(2)})`,
    "--dim": `color-mix(in srgb,#f0f4ff ${Math.round(100 * daylight)}%,#b9c1e2)`,
  }).map(([name, value]) => [name, hasDrawnSky(options) ? value : ""]);
}
