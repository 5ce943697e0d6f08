// Every picture of the Moon that the card shows. `card/pictures.py` is the other side.

/** @import {CalendarDay, CalendarResponse, Picture, RenderContext} from "./types.js" */

import { h } from "./dom.js";

export const PICTURE_STYLES = `
.moon { display: block; flex: none; aspect-ratio: 1; border-radius: 50%; overflow: hidden; }
.moon img { display: block; width: 100%; height: 100%; pointer-events: none; }
.icon { background: #0d122a; box-shadow: var(--sliver, 0 0 #0000), 0 0 0 .2em #0d122a; }
.moon-box { display: block; position: relative; }
/* It is absolute because container units ignore a height that flexbox has stretched. */
.moon-box > span { position: absolute; inset: 0; display: grid; place-items: center; container-type: size; }
.moon-box .moon {
  width: 100cqmin; isolation: isolate;
  box-shadow: 0 0 24cqmin 2cqmin color-mix(in srgb, var(--glow) var(--lit, 0%), transparent);
}
.hazy { background: var(--haze); }
/* The scale hides the picture's thin margin, which would show as a dark line. */
.hazy img { scale: 1.01; mix-blend-mode: screen; }
/* Without a dark rim, a thin crescent is lost on a white card. */
ha-card:not([data-drawn-sky]) .moon-box .moon, .details .moon-box .moon {
  width: 97cqmin; box-shadow: 0 0 0 1cqmin #1b2140, inset 0 0 0 1cqmin #1b2140;
}
`;

/**
 * @param {RenderContext} context
 * @param {Picture} picture
 */
function image({ url }, { picture, north_deg, tilt_deg }) {
  const isTurned = north_deg !== null && tilt_deg !== undefined;
  // CSS turns clockwise, and the angles are anticlockwise.
  const style = isTurned ? `rotate:${(north_deg - tilt_deg).toFixed(1)}deg` : undefined;
  return h("img", { src: url(picture), alt: "", style });
}

/**
 * Returns a box of any size with the largest Moon that fits in it.
 * @param {RenderContext} context
 * @param {Picture} picture
 */
export function largeMoon(context, picture = context.sky) {
  const isEclipsed = picture.eclipse && (picture !== context.sky || context.sky.eclipse?.stage);
  const style = `--lit:${isEclipsed ? 0 : Math.round(picture.illumination / 5)}%`;
  // The picture of a solar eclipse has a sky of its own.
  const moon = picture.north_deg === null ? "span.moon" : "span.moon.hazy";
  return h("span.moon-box", {}, h("span", {}, h(moon, { style }, image(context, picture))));
}

/**
 * Returns the Moon at the size of an icon, with a shadow that widens a very thin crescent.
 * @param {RenderContext} context
 * @param {Record<string, unknown>} attributes
 * @param {Picture} picture
 */
export function moonIcon(context, { style = "", ...attributes } = {}, picture = context.sky) {
  const { sliver_deg, north_deg, tilt_deg = north_deg } = picture;
  const angleRad = ((Number(sliver_deg) + Number(tilt_deg) - Number(north_deg)) * Math.PI) / 180;
  const [x, y] = [Math.sin(angleRad), Math.cos(angleRad)].map((component) =>
    (-0.08 * component).toFixed(3),
  );
  const sliver = sliver_deg === null ? "" : `--sliver:${x}em ${y}em #fffbf4;`;
  return h("span.moon.icon", { style: sliver + style, ...attributes }, image(context, picture));
}

/**
 * Returns the large picture of a day in the calendar.
 * @param {RenderContext} context
 * @param {CalendarDay} day
 */
export function dayPicture({ url }, { picture }) {
  return h("img.moon", { src: url(picture), alt: "" });
}

/**
 * Returns the CSS variable with the picture that moon-thumbnail.js shades.
 * @param {RenderContext} context
 * @param {CalendarResponse} month
 */
export function thumbnailStyle({ url }, { face }) {
  return `--full-moon:url("${url(face)}?size=192")`;
}

/** Loads the pictures of a drag one at a time, because the server draws each on request. */
export class PictureLoader {
  #onLoad;
  #isLoading = false;
  /** @type {Map<string, boolean>} For each address that was tried, whether it loaded. */
  #results = new Map();
  /** @type {Picture | undefined} */
  #shown;

  /** @param {() => void} onLoad */
  constructor(onLoad) {
    this.#onLoad = onLoad;
  }

  /** Call this when a drag is over. */
  reset() {
    this.#results.clear();
    this.#shown = undefined;
  }

  /**
   * Returns the wanted picture. Until that has loaded, it returns the last one at the new tilt.
   * @param {RenderContext} context
   * @param {Picture} wanted
   * @returns {Picture}
   */
  nearest(context, wanted) {
    const src = context.url(wanted.picture);
    if (this.#results.get(src)) this.#shown = wanted;
    else if (!this.#results.has(src) && !this.#isLoading) this.#load(src);
    const { picture, north_deg, sliver_deg } = this.#shown ?? context.sky;
    return { ...wanted, picture, north_deg, sliver_deg };
  }

  /** @param {string} src */
  async #load(src) {
    this.#isLoading = true;
    const decoded = Object.assign(new Image(), { src }).decode();
    const [{ status }] = await Promise.allSettled([decoded]);
    this.#results.set(src, status === "fulfilled");
    this.#isLoading = false;
    this.#onLoad();
  }
}
