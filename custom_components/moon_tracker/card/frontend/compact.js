// The compact layout: a tile.

/** @import {Layout} from "./types.js" */

import { TILE_STYLES, tile } from "./tile.js";

export const STYLES = `${TILE_STYLES}
ha-card:not([data-fixed]) .tile { min-height: max(54px, 3.5em); }
[data-shape~="nowrap"] .lines { white-space: nowrap; }
[data-shape~="narrow"]:not([data-shape~="nowrap"]) .lines { line-height: 1.1; }
[data-shape~="upright"] .tile {
  flex-direction: column; justify-content: center; gap: .5em; padding: .6em .3em; text-align: center;
}
ha-card[data-shape~="upright"] .tile .icon { width: 3.6em; }
`;

/** @type {Layout["shapes"]} */
export function shapes({ widthEm, heightEm = 0 }) {
  const isTall = heightEm > 7 && heightEm > widthEm / 2.2;
  const maxZoom = Math.min(widthEm / 20, heightEm / 6) || 1;
  const uprightMaxZoom = isTall && Math.min(widthEm / 14, heightEm / 10);
  return {
    "upright nowrap": uprightMaxZoom,
    "upright narrow": uprightMaxZoom,
    nowrap: maxZoom,
    "narrow nowrap": 1,
    narrow: 1,
    // One long word can be wider than the room beside the Moon.
    "narrow upright": !heightEm && 1,
  };
}

/** @type {Layout["draw"]} */
export function draw(context) {
  return tile(context, context.options.title || context.sky.place);
}
