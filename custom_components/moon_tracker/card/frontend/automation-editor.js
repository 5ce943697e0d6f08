// Adjusts what Home Assistant's automation editor shows for our triggers and conditions.
//
// `triggers.yaml` describes one signed offset and one place, and cannot depend on the release or on
// what was saved. Home Assistant makes the same adjustments for the Sun, but only for the Sun.
// Automations never depend on this module: if an element is renamed, its adjustment is left out.

/**
 * @typedef {Record<string, any>} Data
 * @typedef {{options?: Data, target?: Data, trigger?: unknown, condition?: unknown}} Config
 */

/** @type {Record<string, number>} */
const UNITS_S = { days: 86400, hours: 3600, minutes: 60, seconds: 1, milliseconds: 0.001 };

/**
 * Returns the seconds in a duration of any form that YAML allows, or NaN, as for a template.
 * @param {unknown} duration
 * @returns {number}
 */
function toSeconds(duration) {
  if (duration && typeof duration === "object") {
    const parts_s = Object.entries(duration).map(([unit, count]) => UNITS_S[unit] * Number(count));
    return parts_s.reduce((sum_s, part_s) => sum_s + part_s, 0);
  }
  const clock = /^\s*([+-]?)(\d+):(\d+)(?::([\d.]+))?\s*$/.exec(String(duration));
  if (!clock) return Number(duration ?? 0);
  const [, sign, hours, minutes, seconds = 0] = clock;
  return (sign === "-" ? -1 : 1) * toSeconds({ hours, minutes, seconds });
}

/**
 * Returns a duration whose parts all have the same sign.
 * @param {number} total_s
 * @returns {Record<string, number>}
 */
function toDuration(total_s) {
  // Adding zero turns −0 into 0.
  return {
    days: Math.trunc(total_s / 86400) + 0,
    hours: Math.trunc((total_s % 86400) / 3600) + 0,
    minutes: Math.trunc((total_s % 3600) / 60) + 0,
    seconds: Number((total_s % 60).toFixed(3)) + 0,
  };
}

/**
 * Rewrites an offset that the form would misread: one with `offset_type`, or with mixed signs.
 * @param {Config} trigger
 */
function normalizeOffset(trigger) {
  const { offset_type: type, ...options } = trigger.options ?? {};
  const signs = Object.values(options.offset ?? {}).map(Math.sign);
  if (type === undefined && !(signs.includes(1) && signs.includes(-1))) return;
  const word = String(type ?? "")
    .trim()
    .toLowerCase();
  const offset_s = toSeconds(options.offset) * (word === "before" ? -1 : 1);
  if (Number.isFinite(offset_s) && ["before", "after", ""].includes(word)) {
    trigger.options = { ...options, offset: toDuration(offset_s) };
  }
}

/**
 * Makes a row read "30m before" in releases that take that word from `offset_type`, not the sign.
 * @param {Data} row
 */
function wordOffsetFromSign(row) {
  const offset_s = toSeconds(row.config.options?.offset);
  // From 2026.12 this method returns the sign together with the text.
  if (offset_s < 0 && typeof row._duration?.(1) === "string") {
    const options = { ...row.config.options, offset: toDuration(-offset_s), offset_type: "before" };
    row.config = { ...row.config, options };
  }
}

/**
 * Gives a form the Sun's offset control, and controls that can show what was saved.
 * @param {Data} form
 * @param {Config} config
 */
function adjustForm(form, config) {
  if (!form.description?.fields) return;
  const original = form.description.original ?? form.description;
  const description = { ...original, original, fields: { ...original.fields } };
  if (original.fields.offset) {
    // Release 2026.10 refuses `mode` in `triggers.yaml`, but its frontend ignores it.
    const duration = { ...original.fields.offset.selector.duration, mode: "offset" };
    description.fields.offset = { ...original.fields.offset, selector: { duration } };
  }
  for (const [key, field] of Object.entries(description.fields)) {
    if (field.selector.select && Array.isArray(config.options?.[key])) {
      const select = { ...field.selector.select, multiple: true };
      description.fields[key] = { ...field, selector: { select } };
    }
  }
  if (Object.values(config.target ?? {}).some((ids) => ids?.length)) {
    description.target = {};
    if (!config.options?.config_entry_id) delete description.fields.config_entry_id;
  }
  form.description = description;
}

/**
 * Calls a function before each render of an element whose property holds a config of ours.
 * @param {string} tag
 * @param {string} property
 * @param {(element: Data, config: Config) => void} adjust
 */
async function beforeRender(tag, property, adjust) {
  const litClass = /** @type {Data} */ (await customElements.whenDefined(tag));
  litClass.addInitializer((/** @type {Data} */ element) =>
    element.addController({
      hostUpdate() {
        const config = element[property];
        const kind = String(config?.trigger ?? config?.condition);
        try {
          if (kind.startsWith("moon_tracker.")) adjust(element, config);
        } catch (error) {
          // An error here would stop Home Assistant from drawing the element.
          console.error(error);
        }
      },
    }),
  );
}

beforeRender("ha-automation-trigger-row", "trigger", (_row, trigger) => normalizeOffset(trigger));
beforeRender("ha-automation-row-options", "config", wordOffsetFromSign);
beforeRender("ha-automation-trigger-platform", "trigger", adjustForm);
beforeRender("ha-automation-condition-platform", "condition", adjustForm);

export {};
