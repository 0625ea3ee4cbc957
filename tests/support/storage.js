// The browser's storage as JSON. A byte array stands as `{ bytes: "its text" }`.

/** Fills the storage before the page has run. */
export async function fillStorage(app, stored) {
  await app.leave();
  await app.page.evaluate(async ({ version, stores, local }) => {
    const revive = (value) => {
      if (typeof value?.bytes === "string") return new TextEncoder().encode(value.bytes);
      if (Array.isArray(value)) return value.map(revive);
      return value && typeof value === "object" ? Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, revive(inner)])) : value;
    };
    Object.assign(localStorage, local);
    const opening = indexedDB.open("strippack", version);
    opening.onupgradeneeded = () => {
      for (const [name, entries] of Object.entries(stores)) {
        const store = opening.result.createObjectStore(name);
        for (const [key, value] of entries) store.put(revive(value), key);
      }
    };
    await new Promise((resolve, reject) => Object.assign(opening, { onsuccess: resolve, onerror: reject }));
    opening.result.close();
  }, stored);
}

export function dumpStorage(page) {
  return page.evaluate(async () => {
    const resultOf = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await resultOf(indexedDB.open("strippack"));
    const stores = {};
    for (const name of database.objectStoreNames) {
      const store = database.transaction(name).objectStore(name);
      const [keys, values] = await Promise.all([store.getAllKeys(), store.getAll()].map(resultOf));
      stores[name] = keys.map((key, at) => [key, values[at]]);
    }
    database.close();
    const plain = (_, value) => (value instanceof Uint8Array ? { bytes: new TextDecoder().decode(value) } : value);
    return JSON.parse(JSON.stringify({ version: database.version, stores, local: { ...localStorage } }, plain));
  });
}
