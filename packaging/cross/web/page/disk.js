// The app's disk is Emscripten's, in memory. This keeps the user's part of it in storage.
import {button, complain, download} from './messages.js';

export const HOME = '/home/user';

/** @type {(path: string) => string} */
export const nameOf = (path) => path.slice(path.lastIndexOf('/') + 1);

/**
 * The path for a new file: game.fs, or else game-2.fs and so on.
 * @type {(name: string, taken: (path: string) => boolean) => string}
 */
export function unusedPath(name, taken) {
  let path = `${HOME}/${name}`;
  for (let number = 2; taken(path); ++number) {
    path = `${HOME}/${name.replace(/(\.[^.]*)?$/, `-${number}$1`)}`;
  }
  return path;
}

export class Disk {
  /** @type {(path: string) => void} Hears of each file that the app has written. */
  onWritten = () => {};
  /** @type {Map<string, object>} The newest write to each file that is not stored yet. */
  unstored = new Map();

  /** @param {import('./storage.js').Storage | null} storage With none, nothing is kept. */
  constructor(fs, storage) {
    this.fs = fs;
    this.storage = storage;
    fs.mkdirTree(HOME);
    fs.chdir(HOME);
    // The app writes a file under a temporary name, and then renames it.
    this.watch('rename', (from, to) => {
      this.store(to);
      this.onWritten(to);
      if (!nameOf(from).startsWith('.forthrex-')) this.store(from);
    });
    this.unlink = this.watch('unlink', (path) => this.store(path));
    if (!storage) return;
    this.otherTabs = new BroadcastChannel('forthrex-files');
    this.otherTabs.onmessage = ({data: {path, bytes}}) => {
      if (!this.unstored.has(path)) this.place(path, bytes);
    };
    addEventListener('beforeunload', (event) => this.unstored.size > 0 && event.preventDefault());
  }

  watch(operation, listener) {
    const original = this.fs[operation];
    this.fs[operation] = (...paths) => {
      original(...paths);
      listener(...paths.map((path) => this.wholePath(path)));
    };
    return original;
  }

  wholePath(path) {
    return `${this.fs.analyzePath(path).parentPath}/${nameOf(path)}`;
  }

  async load() {
    for (const [path, bytes] of await this.storage?.readAll() ?? []) this.place(path, bytes);
  }

  /** @type {(path: string) => boolean} */
  has(path) {
    return this.fs.analyzePath(path).exists;
  }

  /** @type {(path: string) => Uint8Array} */
  read(path) {
    return this.fs.readFile(path);
  }

  /** @type {(folder?: string) => {path: string, size: number}[]} */
  list(folder = HOME) {
    return this.fs.readdir(folder).filter((name) => !/^\.\.?$/.test(name)).flatMap((name) => {
      const path = `${folder}/${name}`;
      const {mode, size} = this.fs.stat(path);
      return this.fs.isDir(mode) ? this.list(path) : [{path, size}];
    });
  }

  /**
   * Changes only the disk in memory. No bytes delete the file.
   * @type {(path: string, bytes: Uint8Array | null) => void}
   */
  place(path, bytes) {
    if (bytes) {
      this.fs.mkdirTree(path.slice(0, path.lastIndexOf('/')));
      this.fs.writeFile(path, bytes);
    } else if (this.has(path)) {
      this.unlink(path);
    }
  }

  /** Makes the storage agree with the disk about one file. @param {string} path */
  async store(path) {
    if (!this.storage || !path.startsWith(`${HOME}/`)) return;
    const change = {path, bytes: this.has(path) ? this.read(path) : null};
    this.unstored.set(path, change);
    try {
      await this.storage.write(path, change.bytes);
      if (this.unstored.get(path) === change) this.unstored.delete(path);
      this.otherTabs.postMessage(change);
    } catch (error) {
      const cause = error?.name === 'QuotaExceededError' ? 'is full' : `failed (${error?.message})`;
      complain(
          `The browser's storage ${cause}, so ${nameOf(path)} will be lost when this page closes.`,
          button('Download it', () => download(nameOf(path), this.read(path))));
    }
  }
}
