// Starts the app, opens what the link names, and gives the app a turn for each frame.
import {App} from './app.js';
import {shareClipboard} from './clipboard.js';
import {Disk, HOME, nameOf, unusedPath} from './disk.js';
import {Files} from './files.js';
import {readLink} from './link.js';
import {button, complain} from './messages.js';
import {Storage} from './storage.js';
import {addTouchControls} from './touch.js';

const canvas = document.getElementById('canvas');
const cover = document.getElementById('cover');
const progress = cover.querySelector('progress');

/** @type {(text: string, ...buttons: HTMLButtonElement[]) => void} */
function stop(text, ...buttons) {
  cover.hidden = false;
  progress.hidden = true;
  cover.querySelector('p').replaceChildren(text, ' ', ...buttons);
}

/** @returns {string} What this browser lacks, if anything. */
function missingFeature() {
  const gl = document.createElement('canvas').getContext('webgl2');
  if (!gl) return 'WebGL 2';
  const floats = gl.getExtension('EXT_color_buffer_float') ?? gl.getExtension('EXT_color_buffer_half_float');
  gl.getExtension('WEBGL_lose_context')?.loseContext();
  if (!floats) return 'WebGL 2 with floating-point pictures';
  return globalThis.WebAssembly?.Exception ? '' : 'WebAssembly with exceptions';
}

/** @type {(path: string) => string} */
const addressOf = (path) => `#${new URLSearchParams({file: path.slice(HOME.length + 1)})}`;

/**
 * A program from a link runs on a disk that holds nothing else and is never stored.
 * @type {(app: App, disk: Disk, program: {name: string, bytes: Uint8Array}) => void}
 */
function openAsGuest(app, disk, {name, bytes}) {
  const path = `${HOME}/${name}`;
  document.getElementById('own').hidden = true;
  document.getElementById('guest').hidden = false;
  dispatchEvent(new Event('resize'));
  document.getElementById('leave').onclick = () => location.hash = '';
  document.getElementById('keep').onclick = async () => {
    try {
      const storage = await Storage.open();
      const stored = await storage.readAll();
      const copy = unusedPath(name, (other) => stored.has(other));
      await storage.write(copy, disk.read(path), false);
      location.hash = addressOf(copy);
    } catch (error) {
      complain(`${name} could not be stored: ${error?.message || error?.name}`);
    }
  };
  disk.place(path, bytes);
  app.open(path);
}

/** @type {(app: App, disk: Disk, link: import('./link.js').Link) => void} */
function follow(app, disk, {program, game, lesson, file, workspace}) {
  const check = (failure) => failure && complain(failure);
  if (program) openAsGuest(app, disk, program);
  if (game) check(app.ask('open_game', game));
  if (file && disk.has(`${HOME}/${file}`)) app.open(`${HOME}/${file}`);
  else if (file) complain(`This browser has not stored ${nameOf(file)}. To send a file, share it as a link.`);
  if (workspace) check(app.ask('show_workspace', workspace));
  if (lesson) app.call('open_lesson', lesson);
}

async function start() {
  const link = await readLink(location.hash).catch((error) => {
    complain(`This link cannot be opened: ${error.message}.`);
    return {};
  });
  const app = await App.load(canvas, progress);
  const storage = link.program ? null : await Storage.open().catch(() => {
    complain('This browser allows no storage, so download your files before you close the page.');
    return null;
  });
  const disk = new Disk(app.module.FS, storage);
  await disk.load();
  const failure = app.ask('start');
  if (failure) throw new Error(failure);
  const files = new Files(app, disk, Boolean(link.program));
  follow(app, disk, link);

  const halt = (cause) => stop(`Forthrex has stopped: ${cause}. Reload the page to go on.`,
      button('Stored files', () => files.showList()));
  const showTouchControls = addTouchControls((...pad) => app.touch(...pad));
  const passClipboard = shareClipboard(app, canvas);
  let path = app.ask('current_path');
  const turn = () => {
    try {
      showTouchControls(app.playing);
      const failure = app.ask('turn');
      if (failure) return halt(failure);
      passClipboard();
      // The address follows the open file, so that a reload comes back to it.
      const previous = path;
      path = app.ask('current_path');
      if (path !== previous && storage) history.replaceState(null, '', path ? addressOf(path) : '#');
      if (cover.hidden) requestAnimationFrame(turn);
    } catch (error) {
      halt(error);
    }
  };
  canvas.addEventListener('webglcontextlost', () => halt('the browser took its graphics away'));
  canvas.addEventListener('pointerdown', () => canvas.focus());
  canvas.addEventListener('contextmenu', (event) => event.preventDefault());
  for (const dialog of document.querySelectorAll('dialog')) dialog.onclose = () => canvas.focus();
  cover.hidden = true;
  canvas.focus();
  requestAnimationFrame(turn);
  return app;
}

// Each link gets a new app, so that nothing passes from one to the next.
addEventListener('hashchange', () => location.reload());

const missing = missingFeature();
if (missing) {
  stop(`Forthrex needs ${missing}, which this browser does not have, or has switched off.`);
} else {
  cover.querySelector('p').textContent = 'Loading…';
  progress.hidden = false;
}

/** The running app, if it could start. */
export const running = missing ? null : start().catch((error) => {
  stop(`Forthrex could not start: ${error.message}.`);
});
