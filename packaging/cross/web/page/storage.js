// The browser's storage: one IndexedDB record for each file, its bytes under its path. Files are
// stored one at a time, so that two tabs cannot undo each other's work.

const VERSION = 1;

/** @type {<T>(request: IDBRequest<T>) => Promise<T>} */
const result = (request) => new Promise((resolve, reject) => {
  request.onsuccess = () => resolve(request.result);
  request.onerror = () => reject(request.error);
});

export class Storage {
  /** @param {IDBDatabase} database */
  constructor(database) {
    this.database = database;
  }

  static async open() {
    const request = indexedDB.open('forthrex', VERSION);
    request.onupgradeneeded = () => request.result.createObjectStore('files');
    return new Storage(await result(request));
  }

  /** @returns {Promise<Map<string, Uint8Array>>} */
  async readAll() {
    const files = this.database.transaction('files').objectStore('files');
    const [paths, contents] = await Promise.all([files.getAllKeys(), files.getAll()].map(result));
    return new Map(paths.map((path, index) => [path, contents[index]]));
  }

  /**
   * Settles once the change is stored, or refused. No bytes delete the file.
   * @type {(path: string, bytes: Uint8Array | null, replace?: boolean) => Promise<void>}
   */
  write(path, bytes, replace = true) {
    return new Promise((resolve, reject) => {
      const transaction = this.database.transaction('files', 'readwrite');
      transaction.oncomplete = () => resolve();
      transaction.onabort = () => reject(transaction.error);
      const files = transaction.objectStore('files');
      if (bytes) files[replace ? 'put' : 'add'](bytes, path);
      else files.delete(path);
    });
  }
}
