// Reloads a page that has mixed the modules of two releases, which need not work together.
//
// A page that is older than an upgrade asks for a module in its own release's folder, and the
// server redirects it to the installed one. Each module that is loaded with `import()` therefore
// imports this one, directly or through another.

const FOLDER = new URL(".", import.meta.url).href;
const STORAGE_KEY = "moon-tracker-reloaded-for";
const POLL_MS = 1000;

/**
 * Yields every element of the page, also from inside shadow roots.
 * @param {ParentNode} root
 * @returns {Generator<any>}
 */
function* allElements(root) {
  for (const element of root.querySelectorAll("*")) {
    yield element;
    if (element.shadowRoot) yield* allElements(element.shadowRoot);
  }
}

/** Returns whether the page shows a dashboard, is connected, and has nothing that could be lost. */
function isSafeToReload() {
  const elements = [...allElements(document)];
  const dashboard = elements.find(({ localName }) => localName === "hui-root");
  const isInUse = elements.some((element) =>
    element.matches("dialog[open], input:focus, textarea:focus, [contenteditable]:focus"),
  );
  return !!dashboard?.hass?.connected && !dashboard.lovelace?.editMode && !isInUse;
}

/** Removes the service worker's copy of the page, which would ask for the old release again. */
async function forgetCachedPage() {
  // Without HTTPS there is no service worker, and no `caches`.
  for (const name of (await window.caches?.keys()) ?? []) {
    const cache = await caches.open(name);
    await cache.delete(location.href, { ignoreSearch: true, ignoreVary: true });
  }
}

async function reloadOnce() {
  if (sessionStorage.getItem(STORAGE_KEY) === FOLDER) return;
  do {
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    if (isSafeToReload()) await forgetCachedPage();
    // The user may have opened something while the cache was being cleared.
  } while (!isSafeToReload());
  // If this cannot be stored it throws, so that the page can never reload in a loop.
  sessionStorage.setItem(STORAGE_KEY, FOLDER);
  location.reload();
}

const entryUrl = Reflect.get(customElements.get("moon-tracker-card") ?? {}, "url");
if (!entryUrl?.startsWith(FOLDER)) reloadOnce();
