// A small Moon beside two lines of text, for the compact, horizon and calendar layouts.

/** @import {RenderContext} from "./types.js" */

import { caption } from "./caption.js";
import { h } from "./dom.js";
import { shortEclipseText } from "./eclipse-text.js";
import { droppable } from "./elements.js";
import { joinWithDots } from "./labels.js";
import { moonIcon } from "./picture.js";
import { nextCrossing, upOrDownUntil, withArrow } from "./rise-set.js";

export const TILE_STYLES = `
.tile { display: flex; align-items: center; gap: .7em; padding: .15em .7em; border-radius: .8em; }
.tile .icon { width: 2.3em; margin: .2em; }
.lines { display: grid; line-height: 1.25; }
.lines > span { font-size: .86em; margin-top: .1em; }
.short, [data-shape~="narrow"] .long { display: none; }
[data-shape~="narrow"] .short { display: block; }
[data-shape~="narrow"] .tile { gap: .45em; padding-inline: .45em; }
[data-shape~="narrow"] .tile .icon { width: 1.9em; }
`;

/**
 * Returns the title, and the second line in a long and a short form.
 * @param {RenderContext} context
 */
export function tileTexts(context) {
  const { sky, formats } = context;
  const { title, entityKey, subtitle } = caption(context);
  const percent = formats.percent(sky.illumination);
  const { event, time_s } = nextCrossing(sky);
  const timeZone = formats.otherTimeZoneName(sky.time_s, "short");
  /** @param {string} line */
  const withTimeZone = (line) => (timeZone ? `${line} ${timeZone}` : line);
  const longLine = withTimeZone(
    sky.eclipse && subtitle ? subtitle : joinWithDots(subtitle ?? percent, upOrDownUntil(context)),
  );
  const shortLine = joinWithDots(
    !timeZone && percent,
    withArrow(event, formats.timeOrShortDate(time_s, sky.time_s)),
  );
  return {
    title,
    entityKey,
    longLine,
    shortLine: withTimeZone(shortEclipseText(context) ?? shortLine),
  };
}

/**
 * @param {RenderContext} context
 * @param {string | null} name The text to show before the phase.
 */
export function tile(
  context,
  name,
  texts = tileTexts(context),
  moon = moonIcon(context, droppable(10)),
) {
  const { title, entityKey, longLine, shortLine } = texts;
  const description = joinWithDots(name, title, longLine);
  return h(
    "button.tile",
    {
      title: description,
      "aria-label": description,
      ...context.actionAttributes(entityKey, true),
    },
    moon,
    h(
      "span.lines",
      {},
      h("b", {}, name && h("span.name", droppable(9), name, h("span", {}, "\u00a0· ")), title),
      h("span.long", droppable(8), longLine),
      h("span.short", droppable(8), shortLine),
    ),
  );
}
