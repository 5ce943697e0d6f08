// A day's small Moon, made by shading one picture of the full Moon with CSS gradients.
// A separate picture for each day would freeze a slow tablet.

/** @import {CalendarDay} from "./types.js" */

import { h } from "./dom.js";

export const THUMBNAIL_STYLES = `
.thumbnail { overflow: hidden; background: var(--full-moon) 50% / 101%; }
.thumbnail i { display: block; height: 100%; opacity: .88; }
`;

/** @param {CalendarDay} day */
function shading({ sun_deg, terminator }) {
  const [dark, clear] = ["#10131d", "#10131d00"];
  const width = Math.max(Math.abs(terminator), 0.06);
  const blur = Math.round((9 * (1 - width ** 2)) / width);
  /** @type {(shape: string, inner: string, outer: string) => string} */
  const ellipse = (shape, inner, outer) =>
    `radial-gradient(${shape},${inner} ${100 - blur}%,${outer} ${100 + blur}%)`;
  const gibbous = `${ellipse(`${100 * width}% 51% at 100% 50%`, clear, dark)} 0/50% 100% no-repeat`;
  const half = `linear-gradient(90deg,${dark} 50%,${clear} 50%)`;
  // The picture is dim at its limb, so a thin crescent gets a bright colour instead.
  const shine = terminator > 0.8 && terminator < 0.95 ? "#fffbf4" : clear;
  const crescent = `${ellipse(`${50 * width}% 51%`, dark, clear)},${half} ${shine}`;
  // The gradients have the Sun to the right, which is 270° anticlockwise from the top.
  return `rotate:${270 - sun_deg}deg;background:${terminator < 0 ? gibbous : crescent}`;
}

/** @param {CalendarDay | undefined} day */
export function moonThumbnail(day) {
  return h("span.moon.thumbnail", {}, h("i", { style: day && shading(day) }));
}
