// Loads the compiled app, and calls the functions of emu/desktop/browser/main.cpp.
import {HOME} from './disk.js';

/** @type {(path: string, onBytes: (count: number) => void) => Promise<Uint8Array>} */
async function fetchBytes(path, onBytes) {
  const response = await fetch(path);
  if (!response.ok) throw new Error(`${path} could not be loaded (${response.status})`);
  const pieces = [];
  for (const reader = response.body.getReader(); ;) {
    const {done, value} = await reader.read();
    if (done) return new Uint8Array(await new Blob(pieces).arrayBuffer());
    pieces.push(value);
    onBytes(value.length);
  }
}

export class App {
  /** How many lines the app has written to standard error. Each of its complaints is one. */
  complaints = 0;

  /** @type {(canvas: HTMLCanvasElement, progress: HTMLProgressElement) => Promise<App>} */
  static async load(canvas, progress) {
    const sizes = JSON.parse(new TextDecoder().decode(await fetchBytes('parts.json', () => {})));
    progress.max = Object.values(sizes).reduce((sum, size) => sum + size);
    const {'forthrex.wasm': wasmBinary, ...files} = Object.fromEntries(await Promise.all(
        Object.keys(sizes).map(async (path) =>
          [path, await fetchBytes(path, (count) => progress.value += count)])));
    const {default: instantiate} = await import('./forthrex.js');
    const app = new App();
    const printErr = (line) => {
      ++app.complaints;
      console.warn(line);
    };
    app.module = await instantiate(
        {canvas, wasmBinary, printErr, preRun: [(module) => module.ENV.HOME = HOME]});
    app.module.FS.mkdir('/fonts');
    for (const [path, bytes] of Object.entries(files)) app.module.FS.writeFile(`/${path}`, bytes);
    return app;
  }

  /**
   * Calls a function that takes a text, or nothing. A long text would overflow the stack.
   * @type {(name: string, text?: string, result?: string | null) => any}
   */
  call(name, text = '', result = null) {
    const size = this.module.lengthBytesUTF8(text) + 1;
    const copy = this.module._malloc(size);
    this.module.stringToUTF8(text, copy, size);
    const value = this.module.ccall(`forthrex_${name}`, result, ['number'], [copy]);
    this.module._free(copy);
    return value;
  }

  /** @type {(name: string, text?: string) => string} */
  ask(name, text) {
    return this.call(name, text, 'string');
  }

  /** @type {(path: string) => boolean} False if the app complained. */
  open(path) {
    const before = this.complaints;
    this.call('open', path);
    return this.complaints === before;
  }

  get playing() {
    return Boolean(this.module._forthrex_playing());
  }

  /** @type {(x: number, y: number, buttons: number) => void} */
  touch(x, y, buttons) {
    this.module._forthrex_touch(x, y, buttons);
  }
}
