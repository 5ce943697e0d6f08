// A Moon made by shading one picture of the full Moon. A picture for each day freezes a slow tablet.

/** @import {CalendarDay} from "./types.js" */

import { h } from "./dom.js";

export const SKETCH_STYLES = `
.sketch { overflow: hidden; background: var(--face) 50% / 101%; }
.sketch i { display: block; height: 100%; }
`;

/** @param {CalendarDay} day */
function shading({ sun_deg, terminator }) {
  const [dark, clear] = ["#161b30d6", "#161b3000"];
  const width = Math.max(Math.abs(terminator), 0.06);
  const [size, blur] = [`${100 * width}% 51%`, Math.round((9 * (1 - width ** 2)) / width)];
  /** @type {(x: string, inner: string, outer: string) => string} */
  const ellipse = (x, inner, outer) =>
    `radial-gradient(${size} at ${x} 50%,${inner} ${100 - blur}%,${outer} ${100 + blur}%)`;
  // With the Sun to the right, which is 270° anticlockwise from the top.
  const night =
    terminator < 0
      ? `${ellipse("100%", clear, dark)} 0/50% 100%`
      : `${ellipse("0", dark, clear)} 100%/50% 100%,linear-gradient(${dark} 0 0) 0/50% 100%`;
  return `rotate:${270 - sun_deg}deg;background:${night};background-repeat:no-repeat`;
}

/** @param {CalendarDay | undefined} day */
export function sketch(day) {
  return h("span.moon.sketch", {}, h("i", { style: day && shading(day) }));
}
