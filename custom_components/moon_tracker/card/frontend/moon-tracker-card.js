// Home Assistant loads this module on every page.

const TYPE = "moon-tracker-card";

/**
 * Offers the card for any entity of ours.
 * @param {import("./types.js").Hass} hass
 * @param {string} entityId
 */
function getEntitySuggestion(hass, entityId) {
  const entity = hass.entities[entityId];
  if (entity?.platform !== "moon_tracker") return null;
  const identifiers = hass.devices[entity.device_id]?.identifiers;
  return { config: { type: `custom:${TYPE}`, config_entry_id: identifiers?.[0]?.[1] } };
}

// The frontend replaces HTMLElement and the registry as it starts, so the class has to wait.
customElements.whenDefined("home-assistant").then(async () => {
  const { MoonTrackerCard } = await import("./card.js");
  // After an update, a page that stayed open is handed the new version as well.
  if (customElements.get(TYPE)) return;
  customElements.define(TYPE, MoonTrackerCard);
  const page = /** @type {{customCards?: object[]}} */ (window);
  page.customCards ??= [];
  page.customCards.push({ type: TYPE, name: "Moon Tracker", preview: true, getEntitySuggestion });
});
