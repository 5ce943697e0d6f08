// A small Moon beside two lines of text, for the compact, horizon and calendar layouts.

/** @import {RenderContext} from "./types.js" */

import { caption } from "./caption.js";
import { h } from "./dom.js";
import { shortEclipseText } from "./eclipse-text.js";
import { droppable, moonIcon } from "./elements.js";
import { joinWithDots } from "./labels.js";
import { nextCrossing, upOrDownUntil, withArrow } from "./rise-set.js";

export const TILE_STYLES = `
.tile { display: flex; align-items: center; gap: .7em; padding: .15em .7em; border-radius: .8em; }
.tile .moon { width: 2.3em; margin: .2em; }
.lines { display: grid; line-height: 1.25; }
.lines > span { font-size: .86em; margin-top: .1em; }
.short, [data-shape~="narrow"] .long { display: none; }
[data-shape~="narrow"] .short { display: block; }
[data-shape~="narrow"] .tile { gap: .45em; padding-inline: .45em; }
[data-shape~="narrow"] .tile .moon { width: 1.9em; }
`;

/**
 * @param {RenderContext} context
 * @param {string | null} name The text to show before the phase.
 */
export function tile(context, name) {
  const { sky, formats } = context;
  const { title, entityKey, subtitle } = caption(context);
  const percent = formats.percent(sky.illumination);
  const { event, time_s } = nextCrossing(sky);
  const timeZone = formats.otherTimeZoneName(sky.time_s, "short");
  /** @param {string | undefined} line */
  const withTimeZone = (line) => (timeZone ? `${line} ${timeZone}` : line);
  const longLine = withTimeZone(
    sky.eclipse ? subtitle : joinWithDots(subtitle ?? percent, upOrDownUntil(context)),
  );
  const shortLine = joinWithDots(
    !timeZone && percent,
    withArrow(event, formats.timeOrShortDate(time_s, sky.time_s)),
  );
  return h(
    "button.tile",
    {
      "aria-label": joinWithDots(name, title, longLine),
      ...context.actionAttributes(entityKey, true),
    },
    moonIcon(context, droppable(10)),
    h(
      "span.lines",
      {},
      h("b", {}, name && h("span", droppable(9), `${name}\u00a0· `), title),
      h("span.long", droppable(8), longLine),
      h("span.short", droppable(8), withTimeZone(shortEclipseText(context) ?? shortLine)),
    ),
  );
}
