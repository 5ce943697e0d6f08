// Fits a layout into its card by trial and measurement, because text lengths vary by language.
//
// It can change three things:
// - The shape: a variant of the layout, which CSS selects by `data-shape`. A layout lists its
//   shapes, best first.
// - The zoom. All sizes are in em, so one factor scales everything.
// - If the height is fixed, how many `droppable` elements are hidden, lowest priority first.

/** @import {Layout, Size} from "./types.js" */
/** @typedef {{shape: string, zoom: number, droppedCount: number}} Candidate */

// Text shrinks by up to a tenth before anything is dropped. It shrinks further only when that is
// not enough, and only then may elements of essential priority be dropped too.
const COMFORTABLE_ZOOM = 0.9;
const ESSENTIAL_PRIORITY = 8;
const MIN_FONT_PX = 11;
const BISECTION_STEPS = 4;

/** @param {Element} element */
const priority = (element) => Number(element.getAttribute("data-drop-priority"));

export class LayoutFitter {
  #haCard;
  #onFitted;
  #observer;
  #animationFrame = 0;
  #fittedSizeKey = "";
  /** @type {Pick<Layout, "shapes" | "settle"> | undefined} */
  #layout;
  /** @type {Candidate | undefined} */
  #candidate;

  /**
   * @param {HTMLElement} haCard
   * @param {() => void} onFitted Runs after each draw and each change of size.
   */
  constructor(haCard, onFitted) {
    this.#haCard = haCard;
    this.#onFitted = onFitted;
    // The work waits for a frame, because the browser reports a resize in the observer as an error.
    this.#observer = new ResizeObserver(() => {
      cancelAnimationFrame(this.#animationFrame);
      this.#animationFrame = requestAnimationFrame(() => this.#onResize());
    });
  }

  get #content() {
    return /** @type {HTMLElement} */ (this.#haCard.querySelector(":scope > :not(header, aside)"));
  }

  stop() {
    this.#observer.disconnect();
    cancelAnimationFrame(this.#animationFrame);
  }

  /**
   * Call this after each draw.
   * @param {Pick<Layout, "shapes" | "settle">} layout
   * @param {boolean} isNewContent Whether to search again even if the current candidate still fits.
   */
  fit(layout, isNewContent) {
    this.#layout = layout;
    if (isNewContent) {
      this.stop();
      for (const element of [this.#haCard, this.#content]) this.#observer.observe(element);
    }
    const isVisible = this.#haCard.clientWidth > 0;
    if (isVisible && (isNewContent || !this.#candidate || !this.#applyAndCheck(this.#candidate))) {
      this.#search();
    }
    this.#finish();
  }

  get #sizeKey() {
    // When a font loads late, the content grows but the card may not.
    const sizes = [this.#haCard, this.#content].map((box) => [box.offsetWidth, box.offsetHeight]);
    return `${sizes} ${getComputedStyle(this.#haCard).fontSize}`;
  }

  #finish() {
    this.#fittedSizeKey = this.#sizeKey;
    this.#onFitted();
    this.#layout?.settle?.(this.#content);
  }

  #onResize() {
    // The observer also reports changes from our own draw, which have already been fitted.
    if (!this.#haCard.clientWidth || this.#sizeKey === this.#fittedSizeKey) return;
    this.#search();
    this.#finish();
  }

  /** @returns {Size} */
  #measure() {
    const [haCard, { style }] = [this.#haCard, this.#content];
    const fontPx = Number.parseFloat(getComputedStyle(haCard).fontSize);
    const [widthPx, heightPx] = [haCard.offsetWidth, haCard.offsetHeight];
    // The height is fixed if the card does not grow with its content.
    style.minHeight = `${heightPx + 8}px`;
    const isFixed = haCard.offsetHeight === heightPx;
    style.minHeight = "";
    haCard.toggleAttribute("data-fixed", isFixed);
    const freePx = Math.max(heightPx - (haCard.querySelector("header")?.offsetHeight ?? 0), 1);
    return { fontPx, widthEm: widthPx / fontPx, heightEm: isFixed ? freePx / fontPx : undefined };
  }

  /** Shows the tabs' icons and labels if both fit, and else only one of the two. */
  #fitTabs() {
    const tabs = this.#haCard.querySelector(".tabs");
    if (!tabs) return;
    for (const style of ["both", "labels", "icons"]) {
      this.#haCard.dataset.tabs = style;
      if (tabs.scrollWidth <= tabs.clientWidth) return;
    }
  }

  #fits() {
    const { scrollWidth, clientWidth, scrollHeight, clientHeight } = this.#haCard;
    return scrollWidth <= clientWidth && scrollHeight <= clientHeight;
  }

  #droppables() {
    const droppables = [...this.#content.querySelectorAll("[data-drop-priority]")].reverse();
    return droppables.sort((a, b) => priority(a) - priority(b));
  }

  /** @param {Candidate} candidate */
  #applyAndCheck(candidate) {
    this.#candidate = candidate;
    if (this.#haCard.dataset.shape !== candidate.shape) {
      this.#haCard.dataset.shape = candidate.shape;
    }
    this.#haCard.style.setProperty("--zoom", candidate.zoom.toFixed(3));
    this.#droppables().forEach((element, index) => {
      element.toggleAttribute("data-dropped", index < candidate.droppedCount);
    });
    return this.#fits();
  }

  /**
   * Applies the largest zoom in the range that fits. Returns false if none fits.
   * @param {Candidate} smallest
   * @param {number} maxZoom
   */
  #applyLargestZoom(smallest, maxZoom) {
    if (this.#applyAndCheck({ ...smallest, zoom: maxZoom })) return true;
    if (!this.#applyAndCheck(smallest)) return false;
    let [low, high] = [smallest.zoom, maxZoom];
    for (let step = 0; step < BISECTION_STEPS; step++) {
      const zoom = (low + high) / 2;
      if (this.#applyAndCheck({ ...smallest, zoom })) low = zoom;
      else high = zoom;
    }
    return this.#applyAndCheck({ ...smallest, zoom: low });
  }

  #search() {
    this.#fitTabs();
    const size = this.#measure();
    this.#haCard.removeAttribute("data-overfull");
    const shapes = Object.entries(this.#layout?.shapes(size) ?? {}).filter(
      ([, maxZoom]) => maxZoom,
    );
    const droppables = size.heightEm ? this.#droppables() : [];
    const inessential = droppables.filter((element) => priority(element) < ESSENTIAL_PRIORITY);
    const passes = [
      [COMFORTABLE_ZOOM, inessential.length],
      [Math.min(MIN_FONT_PX / size.fontPx, COMFORTABLE_ZOOM), droppables.length],
    ];
    for (const [zoom, maxDropped] of passes) {
      for (let droppedCount = 0; droppedCount <= maxDropped; droppedCount++) {
        for (const [shape, maxZoom] of shapes) {
          const smallest = { shape, zoom, droppedCount };
          if (this.#applyLargestZoom(smallest, Math.max(Number(maxZoom), 1))) return;
        }
      }
    }
    this.#haCard.toggleAttribute("data-overfull", true);
  }
}
