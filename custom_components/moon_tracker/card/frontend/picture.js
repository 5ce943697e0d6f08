// Every picture of the Moon that the card shows. `card/pictures.py` is the other side.
//
// The server draws each picture on request, in the size that is asked for. A layout therefore only
// names its pictures, and `loadPictures` gives them their `src` when their size is known.

/** @import {CalendarDay, CalendarResponse, Picture, RenderContext} from "./types.js" */

import { h } from "./dom.js";

export const PICTURE_STYLES = `
.moon { display: block; flex: none; aspect-ratio: 1; border-radius: 50%; overflow: hidden; }
/* The scale hides the picture's thin margin. CSS turns clockwise, and our angles anticlockwise. */
.moon img {
  display: block; width: 100%; height: 100%; pointer-events: none;
  scale: 1.01; rotate: calc((var(--north) - var(--tilt)) * 1deg);
}
.icon { background: #0d122a; box-shadow: 0 0 0 .2em #0d122a; }
.moon-box { display: block; position: relative; }
/* It is absolute because container units ignore a height that flexbox has stretched. */
.moon-box > span { position: absolute; inset: 0; display: grid; place-items: center; container-type: size; }
.moon-box .moon {
  width: 100cqmin; isolation: isolate;
  box-shadow: 0 0 24cqmin 2cqmin color-mix(in srgb, var(--glow) var(--lit, 0%), transparent);
}
.hazy { background: var(--haze); }
.hazy img { mix-blend-mode: screen; }
/* Without a dark rim, a thin crescent is lost on a white card. */
ha-card:not([data-drawn-sky]) .moon-box .moon, ha-card:not([data-shape~="wide"]) .details .moon {
  width: 97cqmin; box-shadow: 0 0 0 1cqmin #1b2140;
}
`;

// Only a few sizes are used, so that cards share pictures. Up to 128 px they are drawn as icons.
const ICON_SIZES_PX = [32, 48, 64, 96, 128];
const LARGE_SIZES_PX = [256, 512, 1024];
const DRAG_SIZES_PX = [256, 512];
const RETRY_MS = 3000;

/** @type {WeakMap<Element, {address?: string, sizePx: number, isBusy?: boolean}>} */
const loaded = new WeakMap();

/**
 * @param {RenderContext} context
 * @param {Pick<Picture, "picture"> & Partial<Picture>} picture
 * @param {number[]} sizesPx
 */
function image({ url }, { picture, north_deg }, sizesPx) {
  const attributes = { "data-address": url(picture), "data-north": north_deg ?? undefined };
  return h("img", { ...attributes, "data-sizes": String(sizesPx), alt: "" });
}

/**
 * The tilt applies at once, also to the picture that is shown until the right one has loaded.
 * @param {Picture} picture
 */
function tiltStyle({ north_deg, tilt_deg }) {
  return north_deg === null ? "" : `--tilt:${tilt_deg ?? north_deg};`;
}

/**
 * Returns a box of any size with the largest Moon that fits in it.
 * @param {RenderContext} context
 * @param {Picture} picture
 */
export function largeMoon(context, picture = context.sky) {
  const isPresent = picture === context.sky;
  const isEclipsed = isPresent ? context.sky.eclipse?.stage : picture.eclipse;
  // The glow surrounds the night side too, so it is strong only when the Moon is nearly full.
  const glowPercent = isEclipsed ? 0 : Math.round(20 * (picture.illumination / 100) ** 4);
  // The picture of a solar eclipse has a sky of its own.
  const moon = h(
    picture.north_deg === null ? "span.moon" : "span.moon.hazy",
    { style: `${tiltStyle(picture)}--lit:${glowPercent}%` },
    image(context, picture, isPresent ? LARGE_SIZES_PX : DRAG_SIZES_PX),
  );
  return h("span.moon-box", {}, h("span", {}, moon));
}

/**
 * @param {RenderContext} context
 * @param {Record<string, unknown>} attributes
 * @param {Picture} picture
 */
export function moonIcon(context, { style = "", ...attributes } = {}, picture = context.sky) {
  const icon = image(context, picture, ICON_SIZES_PX);
  return h("span.moon.icon", { style: tiltStyle(picture) + style, ...attributes }, icon);
}

/**
 * Returns the large picture of a day in the calendar.
 * @param {RenderContext} context
 * @param {CalendarDay} day
 */
export function dayPicture(context, day) {
  return h("span.moon", {}, image(context, day, LARGE_SIZES_PX));
}

/**
 * Returns the CSS variable with the picture that moon-thumbnail.js shades.
 * @param {RenderContext} context
 * @param {CalendarResponse} month
 */
export function thumbnailStyle({ url }, { face }) {
  return `--full-moon:url("${url(face)}?size=192")`;
}

/**
 * Loads one picture at a time, so that a drag cannot fill the server's queue. The old picture stays
 * until the new one is ready.
 * @param {HTMLImageElement} img
 */
async function load(img) {
  const state = loaded.get(img) ?? { sizePx: 0 };
  loaded.set(img, state);
  const { address, north = "", sizes } = img.dataset;
  const [sizesPx, neededPx] = [
    String(sizes).split(",").map(Number),
    img.offsetWidth * devicePixelRatio,
  ];
  const sizePx = sizesPx.find((size) => size >= neededPx) ?? Math.max(...sizesPx);
  const isCurrent = state.address === address && state.sizePx >= sizePx;
  if (isCurrent || state.isBusy || !img.offsetWidth) return;
  state.isBusy = true;
  const src = `${address}?size=${sizePx}`;
  try {
    await Object.assign(new Image(), { src }).decode();
    Object.assign(state, { address, sizePx });
    img.src = src;
    img.style.setProperty("--north", north);
  } catch {
    // The server is busy or restarting.
    await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
  }
  state.isBusy = false;
  load(img);
}

/**
 * Call this when a card has been drawn or resized.
 * @param {Element} haCard
 */
export function loadPictures(haCard) {
  for (const img of haCard.querySelectorAll("img")) load(img);
}
