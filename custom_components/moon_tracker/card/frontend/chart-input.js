// Selects a point of the horizon chart with the mouse, a finger or the keyboard.

/** @import {RenderContext, Sample} from "./types.js" */

import { clamp } from "./sky.js";

/** @type {Record<string, number | undefined>} How many ten-minute samples each key moves. */
const KEY_STEPS = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
  PageDown: -6,
  PageUp: 6,
  Home: Number.NEGATIVE_INFINITY,
  End: Number.POSITIVE_INFINITY,
};
// A finger covers the values while it is down, so they stay for a while after a touch. Then the
// card must show the present again, because nobody taps a wall panel to dismiss them.
const AFTER_TOUCH_MS = 8000;

/** @type {WeakMap<EventTarget, number>} */
const returnTimers = new WeakMap();

/**
 * Returns the chart's event handlers.
 * @param {RenderContext} context
 * @param {Sample[]} samples
 * @param {number} index The selected sample, or else the one nearest to the present.
 */
export function inputHandlers({ select, selection }, samples, index) {
  /** @typedef {{currentTarget: Element}} OnChart */
  const lastIndex = samples.length - 1;
  /** @type {(chart: Element, newIndex?: number) => void} */
  const selectIndex = (chart, newIndex) => {
    clearTimeout(returnTimers.get(chart));
    const timeS =
      newIndex === undefined ? undefined : samples[clamp(newIndex, 0, lastIndex)].time_s;
    if (timeS !== selection.timeS) select(timeS === undefined ? {} : { timeS });
  };
  /** @param {PointerEvent & OnChart} event */
  const selectAtPointer = ({ currentTarget, clientX }) => {
    const { left, width } = currentTarget.getBoundingClientRect();
    selectIndex(currentTarget, Math.round((lastIndex * (clientX - left)) / width));
  };
  /** @param {OnChart} event */
  const showPresent = ({ currentTarget }) => selectIndex(currentTarget);
  return {
    onpointerdown: (/** @type {PointerEvent & OnChart} */ event) => {
      // The drag goes on when the pointer leaves the chart.
      event.currentTarget.setPointerCapture(event.pointerId);
      selectAtPointer(event);
    },
    onpointermove: selectAtPointer,
    onpointerleave: (/** @type {PointerEvent & OnChart} */ { currentTarget, pointerType }) => {
      if (pointerType === "mouse") return selectIndex(currentTarget);
      const endTouch = () => selectIndex(currentTarget);
      returnTimers.set(currentTarget, setTimeout(endTouch, AFTER_TOUCH_MS));
    },
    // The browser cancels a touch that turns out to scroll the page.
    onpointercancel: showPresent,
    onblur: showPresent,
    onkeydown: (/** @type {KeyboardEvent & OnChart} */ event) => {
      if (event.key === "Escape") showPresent(event);
      const step = KEY_STEPS[event.key];
      if (!step) return;
      event.preventDefault();
      selectIndex(event.currentTarget, index + step);
    },
  };
}
