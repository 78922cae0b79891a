// Files on their way in and out: the picker, drops, downloads, links, and the list of what is stored.
import {HOME, nameOf, unusedPath} from './disk.js';
import {writeLink} from './link.js';
import {button, complain, download, tell} from './messages.js';

const LARGEST = 32 * 1024 * 1024;
const SOURCE = /\.(fs|fth|4th|asm|lesson)$/i;
// Of several files that come together, the first to match is opened. The others are its parts.
const OPENING_ORDER = [/\.trace$/i, /\.(bin|vec|gam|zip)$/i, SOURCE, /./];
// What is made to be used elsewhere. The app's own folders hold such files too.
const PRODUCT = /\.(bin|vec|png|gif|svg|wav|trace)$/i;

/** @type {(path: string) => boolean} */
const isAppsOwn = (path) => path.includes('/.') && !/\/(screenshots|clips)\//.test(path);

/** @type {(a: Uint8Array, b: Uint8Array) => boolean} */
const same = (a, b) => a.length === b.length && a.every((byte, index) => byte === b[index]);

export class Files {
  /**
   * @param {import('./app.js').App} app
   * @param {import('./disk.js').Disk} disk
   * @param {boolean} guest Whether a program from a link is running.
   */
  constructor(app, disk, guest) {
    Object.assign(this, {app, disk, guest});
    disk.onWritten = (path) => this.offer(path);
    const picker = document.getElementById('picker');
    picker.onchange = () => this.take([...picker.files]).finally(() => picker.value = '');
    document.getElementById('pick').onclick = () => picker.click();
    document.getElementById('list').onclick = () => this.showList();
    document.getElementById('share').onclick = () => this.share(app.ask('current_path'));
    addEventListener('dragover', (event) => event.preventDefault());
    addEventListener('drop', (event) => {
      event.preventDefault();
      this.take([...event.dataTransfer.files]);
    });
  }

  /** @param {string} path */
  download(path) {
    download(nameOf(path), this.disk.read(path));
  }

  /** @param {string} path */
  offer(path) {
    if (!PRODUCT.test(path) || isAppsOwn(path)) return;
    // A stranger's program does not get to start a download.
    if (!this.guest) return this.download(path);
    tell(`${nameOf(path)} is ready.`, {buttons: [button('Download it', () => this.download(path))]});
  }

  /** @type {(path: string) => boolean} */
  open(path) {
    document.getElementById('canvas').focus();
    if (!/\.trace$/i.test(path)) return this.app.open(path);
    tell(this.app.ask('check_trace', path));
    return true;
  }

  /** @type {(file: File) => Promise<{path: string, isNew: boolean}>} */
  async place(file) {
    if (file.size > LARGEST) throw new Error('the file is over the limit of 32 MiB');
    const bytes = new Uint8Array(await file.arrayBuffer());
    let path = `${HOME}/${file.name}`;
    if (this.disk.has(path) && !same(this.disk.read(path), bytes) &&
        !confirm(`Replace the ${file.name} that is stored in this browser? Cancel keeps both.`)) {
      path = unusedPath(file.name, (other) => this.disk.has(other));
    }
    const isNew = !this.disk.has(path);
    this.disk.place(path, bytes);
    return {path, isNew};
  }

  /** @param {File[]} files */
  async take(files) {
    if (this.guest) return complain('Leave this link first, so that it cannot see your files.');
    const placed = [];
    for (const file of files) {
      await this.place(file).then(
          (entry) => placed.push(entry), (error) => complain(`${file.name}: ${error.message}`));
    }
    const first = OPENING_ORDER.flatMap((kind) => placed.filter(({path}) => kind.test(path)))[0];
    // Junk is not kept, but a source with a mistake is.
    if (first && !this.open(first.path) && first.isNew && !SOURCE.test(first.path)) {
      this.disk.place(first.path, null);
    }
    for (const {path} of placed) this.disk.store(path);
  }

  showList() {
    const dialog = document.getElementById('files');
    const files = this.disk.list().filter(({path}) => !isAppsOwn(path) || /\.(fs|state)$/.test(path));
    files.sort((a, b) => isAppsOwn(a.path) - isAppsOwn(b.path) || a.path.localeCompare(b.path));
    const rows = dialog.querySelector('tbody');
    rows.replaceChildren();
    for (const {path, size} of files) {
      const row = rows.insertRow();
      const leaving = (action) => () => {
        dialog.close();
        action();
      };
      row.insertCell().append(path.slice(HOME.length + 1).replace('.local/share/forthrex/', ''));
      row.insertCell().append(`${Math.ceil(size / 1024)} KiB`);
      row.insertCell().append(
          button('Open', leaving(() => this.open(path))), ' ',
          button('Share', leaving(() => this.share(path))), ' ',
          button('Download', () => this.download(path)), ' ',
          button('Delete', () => this.remove(path)));
    }
    if (files.length === 0) rows.insertRow().insertCell().append('There are none yet.');
    if (!dialog.open) dialog.showModal();
  }

  /** @param {string} path */
  async remove(path) {
    if (!confirm(`Delete ${nameOf(path)} from this browser?`)) return;
    this.disk.place(path, null);
    await this.disk.store(path);
    // There may now be room for what could not be stored.
    for (const waiting of [...this.disk.unstored.keys()]) this.disk.store(waiting);
    this.showList();
  }

  /** @param {string} path */
  async share(path) {
    if (!path) return tell('Open a source or a cartridge first.');
    try {
      const link = new URL(await writeLink(nameOf(path), this.disk.read(path)), location).href;
      const dialog = document.getElementById('link');
      const text = dialog.querySelector('textarea');
      dialog.querySelector('span').textContent = nameOf(path);
      text.value = link;
      document.getElementById('copy').onclick = () => navigator.clipboard?.writeText(link);
      dialog.showModal();
      text.select();
    } catch (error) {
      complain(`${nameOf(path)} cannot go in a link: ${error.message}.`);
    }
  }
}
