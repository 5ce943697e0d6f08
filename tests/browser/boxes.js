// Puts cards into boxes of any size, and finds what is wrong with them as a reader would see it.

window.boxes = {
  /** Each box has a card's `config`, a `width`, and perhaps a `height` and a `style`. */
  async fill(boxes) {
    document.querySelector("#boxes")?.remove();
    const shelf = Object.assign(document.createElement("div"), { id: "boxes" });
    shelf.style.cssText = `position:absolute;top:0;left:0;z-index:99;width:100%;box-sizing:border-box;
      display:flex;flex-wrap:wrap;align-items:start;gap:8px;padding:8px;
      background:var(--primary-background-color)`;
    document.body.append(shelf);
    for (const { config, width, height, style = "" } of boxes) {
      const card = document.createElement(config.type?.slice(7) ?? "moon-tracker-card");
      const box = shelf.appendChild(document.createElement("div"));
      box.style.cssText = `flex:none;width:${width}px;height:${height ? `${height}px` : "auto"};${style}`;
      box.name = `${config.layout} ${width}×${height ?? "auto"} ${style}`;
      card.setConfig(config);
      card.hass = document.querySelector("home-assistant").hass;
      box.append(card);
    }
  },

  areDrawn() {
    const needs = { ".horizon": ".chart", ".calendar": ".day[title]", "ha-card": "img" };
    return [...document.querySelectorAll("#boxes > * > *")].every(({ shadowRoot: root }) =>
      Object.entries(needs).every(
        ([whole, part]) =>
          root?.querySelector("ha-card > *") && (!root.querySelector(whole) || root.querySelector(part)),
      ),
    );
  },

  faults(card) {
    const frame = card.shadowRoot.querySelector("ha-card");
    const edge = frame.getBoundingClientRect();
    const outside = (box, of) =>
      box.left < of.left - 1 || box.right > of.right + 1 || box.top < of.top - 1 || box.bottom > of.bottom + 1;
    const isShown = (element) => element.checkVisibility({ visibilityProperty: true });
    const [found, words] = [[], []];
    const room = card.closest("#boxes > *, .card")?.getBoundingClientRect() ?? edge;
    if (outside(edge, room)) found.push("leaves its box");
    if (frame.scrollWidth > frame.clientWidth) found.push("too wide");
    if (frame.scrollHeight > frame.clientHeight) found.push("too high");
    for (const picture of frame.querySelectorAll(".moon")) {
      const box = picture.getBoundingClientRect();
      if (!isShown(picture)) continue;
      if (outside(box, edge) || box.width < 10) found.push("a Moon is cropped or tiny");
      if (Math.abs(box.width - box.height) > 1) found.push("a Moon is not round");
    }
    const texts = document.createTreeWalker(frame, NodeFilter.SHOW_TEXT);
    while (texts.nextNode()) {
      const { currentNode: node } = texts;
      const parent = node.parentElement;
      if (!isShown(parent)) continue;
      if (Number.parseFloat(getComputedStyle(parent).fontSize) < 8.5) found.push(`tiny: ${node.data}`);
      // A line may end at a hyphen, a dash or any Chinese character, but not within "3:27 AM".
      // Chinese and Japanese may break after any character.
      const unit = /[\d:]+\s[AP]M|[\p{sc=Han}\u3040-\u30ff]|[^\s\p{sc=Han}\u3040-\u30ff：，（）–-]+/gu;
      for (const { 0: word, index } of node.data.matchAll(unit)) {
        const range = new Range();
        range.setStart(node, index);
        range.setEnd(node, index + word.length);
        const box = range.getBoundingClientRect();
        const pieces = [...range.getClientRects()].filter(({ width }) => width > 0);
        if (pieces.some(({ top }) => top > pieces[0].top + pieces[0].height / 2)) found.push(`broken: ${word}`);
        const clip = parent.closest(".chart")?.getBoundingClientRect() ?? edge;
        if (outside(box, clip)) found.push(`cropped: ${word}`);
        // The boxes of letters are higher than the letters.
        const slack = box.height / 4;
        const met = words.find(
          (other) =>
            box.left < other.box.right - 1 && other.box.left < box.right - 1 &&
            box.top + slack < other.box.bottom - slack && other.box.top + slack < box.bottom - slack,
        );
        if (met) found.push(`overlap: ${met.word}, ${word}`);
        words.push({ word, box });
      }
    }
    return [...new Set(found)];
  },

  allFaults() {
    return [...document.querySelectorAll("#boxes > *")].flatMap((box) =>
      this.faults(box.firstChild).map((fault) => `${box.name}: ${fault}`),
    );
  },
};
