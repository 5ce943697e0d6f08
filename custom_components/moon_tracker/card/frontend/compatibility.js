// A page that stays open during an upgrade keeps the card.js of release 1.1, but loads any further
// layout from the new release. That card.js passes the render context under its old names.

/** @import {Layout} from "./types.js" */

/**
 * @param {any} old
 * @returns {import("./types.js").RenderContext}
 */
function fromOldContext(old) {
  const { formats } = old;
  return {
    ...old,
    translate: old.words,
    request: old.page,
    selection: old.choice,
    select: old.choose,
    actionAttributes: old.pressable,
    formats: Object.assign(formats, {
      otherTimeZoneName: formats.otherClock,
      relativeDay: formats.day,
      timeOrDay: formats.when,
      timeOrShortDate: formats.briefly,
      timeRange: formats.span,
    }),
  };
}

/**
 * Wraps a layout's `draw`, so that it also works with the card.js of release 1.1.
 * @param {Layout["draw"]} draw
 * @returns {Layout["draw"]}
 */
export function acceptOldContext(draw) {
  return (context) => draw("words" in context ? fromOldContext(context) : context);
}
