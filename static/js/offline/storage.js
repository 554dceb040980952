// The device's own small database, shared by the pages and the service worker.

function settled(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** Resolves only once the work is on disk. No connection is kept, because signing out would close it. */
async function withStore(name, mode, work) {
  const opening = indexedDB.open("tasca", 1);
  opening.onupgradeneeded = () => ["saves", "facts"].forEach((store) => opening.result.createObjectStore(store));
  const database = await settled(opening);
  const transaction = database.transaction(name, mode, { durability: "strict" });
  const request = work(transaction.objectStore(name));
  database.close();
  return await new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error);
  });
}

function table(name) {
  return {
    get: (key) => withStore(name, "readonly", (store) => store.get(key)),
    all: () => withStore(name, "readonly", (store) => store.getAll()),
    put: (key, value) => withStore(name, "readwrite", (store) => store.put(value, key)),
    delete: (key) => withStore(name, "readwrite", (store) => store.delete(key)),
  };
}

export const saves = table("saves");
/** `visitor` holds the `owner` who is signed in, and what to tell them when a save is `queued`. */
export const facts = table("facts");
