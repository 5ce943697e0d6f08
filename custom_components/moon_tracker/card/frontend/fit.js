// Fits a layout to its box by trying it, since no rule can know how long the words will be.
//
// All sizes are in em, so one zoom scales everything. A layout offers shapes, best first, and marks
// with `data-spare` what may go when its height is fixed: the lowest number first.

/** @import {Box, Layout} from "./types.js" */
/** @typedef {{shape: string, zoom: number, dropped: number}} Fitting */

// Text shrinks by a tenth before anything is dropped, and further only to save the dear parts.
const EASY_ZOOM = 0.9;
const DEAR_RANK = 8;
const LEAST_FONT_PX = 11;
const HALVINGS = 4;

/** @param {Element} spare */
const rank = (spare) => Number(spare.getAttribute("data-spare"));

export class Fit {
  #frame;
  #observer;
  #request = 0;
  #settledSize = "";
  /** @type {Pick<Layout, "shapes" | "settle"> | undefined} */
  #layout;
  /** @type {Fitting | undefined} */
  #fitting;

  /** @param {HTMLElement} frame */
  constructor(frame) {
    this.#frame = frame;
    // A change of size from within the observer would be reported as an error.
    this.#observer = new ResizeObserver(() => {
      cancelAnimationFrame(this.#request);
      this.#request = requestAnimationFrame(() => this.#resized());
    });
  }

  get #face() {
    return /** @type {HTMLElement} */ (this.#frame.firstElementChild);
  }

  stop() {
    this.#observer.disconnect();
    cancelAnimationFrame(this.#request);
  }

  /**
   * To be called after each drawing.
   * @param {Pick<Layout, "shapes" | "settle">} layout
   * @param {boolean} afresh
   */
  run(layout, afresh) {
    this.#layout = layout;
    if (afresh) {
      this.stop();
      for (const element of [this.#frame, this.#face]) this.#observer.observe(element);
    }
    const isShown = this.#frame.clientWidth > 0;
    if (isShown && (afresh || !this.#fitting || !this.#try(this.#fitting))) this.#search();
    this.#settle();
  }

  get #size() {
    // The face alone grows when a font arrives late.
    const sizes = [this.#frame, this.#face].map((box) => [box.offsetWidth, box.offsetHeight]);
    return `${sizes} ${getComputedStyle(this.#frame).fontSize}`;
  }

  #settle() {
    this.#settledSize = this.#size;
    this.#layout?.settle?.(this.#face);
  }

  #resized() {
    // The observer also reports what a drawing did, which has been seen to.
    if (!this.#frame.clientWidth || this.#size === this.#settledSize) return;
    this.#search();
    this.#settle();
  }

  /** @returns {Box} */
  #measure() {
    const [frame, { style }] = [this.#frame, this.#face];
    const fontPx = Number.parseFloat(getComputedStyle(frame).fontSize);
    const [widthPx, heightPx] = [frame.offsetWidth, frame.offsetHeight];
    // The height is fixed if the frame does not grow with what is in it.
    style.minHeight = `${heightPx + 8}px`;
    const isFixed = frame.offsetHeight === heightPx;
    style.minHeight = "";
    frame.toggleAttribute("data-fixed", isFixed);
    return { fontPx, widthEm: widthPx / fontPx, heightEm: isFixed ? heightPx / fontPx : undefined };
  }

  #fits() {
    const { scrollWidth, clientWidth, scrollHeight, clientHeight } = this.#frame;
    return scrollWidth <= clientWidth && scrollHeight <= clientHeight;
  }

  #spares() {
    const spares = [...this.#face.querySelectorAll("[data-spare]")].reverse();
    return spares.sort((a, b) => rank(a) - rank(b));
  }

  /** @param {Fitting} fitting */
  #try(fitting) {
    this.#fitting = fitting;
    if (this.#frame.dataset.shape !== fitting.shape) this.#frame.dataset.shape = fitting.shape;
    this.#frame.style.setProperty("--zoom", fitting.zoom.toFixed(3));
    this.#spares().forEach((spare, index) => {
      spare.toggleAttribute("data-dropped", index < fitting.dropped);
    });
    return this.#fits();
  }

  /**
   * Settles on the largest zoom that fits, if any in the range does.
   * @param {Fitting} least
   * @param {number} mostZoom
   */
  #grow(least, mostZoom) {
    if (this.#try({ ...least, zoom: mostZoom })) return true;
    if (!this.#try(least)) return false;
    let [low, high] = [least.zoom, mostZoom];
    for (let step = 0; step < HALVINGS; step++) {
      const zoom = (low + high) / 2;
      if (this.#try({ ...least, zoom })) low = zoom;
      else high = zoom;
    }
    return this.#try({ ...least, zoom: low });
  }

  #search() {
    const box = this.#measure();
    this.#frame.removeAttribute("data-overfull");
    const shapes = Object.entries(this.#layout?.shapes(box) ?? {}).filter(([, most]) => most);
    const spares = box.heightEm ? this.#spares() : [];
    const rounds = [
      [EASY_ZOOM, spares.filter((spare) => rank(spare) < DEAR_RANK).length],
      [Math.min(LEAST_FONT_PX / box.fontPx, EASY_ZOOM), spares.length],
    ];
    for (const [zoom, spareCount] of rounds) {
      for (let dropped = 0; dropped <= spareCount; dropped++) {
        for (const [shape, most] of shapes) {
          if (this.#grow({ shape, zoom, dropped }, Math.max(Number(most), 1))) return;
        }
      }
    }
    this.#frame.toggleAttribute("data-overfull", true);
  }
}
