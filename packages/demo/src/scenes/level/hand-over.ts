import type { Dropped } from './drop.ts';

const STORE = 'dropped';

/** Carries files that were dropped on another scene over to the level scene, which is another page. */
export async function handOver(files: Dropped): Promise<void> {
  // Where the browser keeps no data, the level scene opens empty and asks for the files itself.
  await withStore((store) => store.put(files, STORE)).catch(() => undefined);
  location.search = '?scene=level&dropped';
}

/** The files that were handed over, which are then forgotten. */
export async function takeOver(): Promise<Dropped | undefined> {
  const files = await withStore<Dropped | undefined>((store) => store.get(STORE)).catch(() => undefined);
  if (files) await withStore((store) => store.clear());
  return files;
}

function withStore<Result>(use: (store: IDBObjectStore) => IDBRequest<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open('surefoot-playground');
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
    opening.onerror = () => reject(opening.error);
    opening.onsuccess = () => {
      const transaction = opening.result.transaction(STORE, 'readwrite');
      const request = use(transaction.objectStore(STORE));
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = () => reject(transaction.error);
      opening.result.close();
    };
  });
}
