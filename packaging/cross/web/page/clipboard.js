// Joins the app's clipboard to the browser's, which a page may read only during a paste.

/**
 * Gives a function to call after each turn of the app.
 * @type {(app: import('./app.js').App, canvas: HTMLCanvasElement) => () => void}
 */
export function shareClipboard(app, canvas) {
  let known = '';
  // Hidden from the app, the key makes the browser paste. The app then gets it with the text.
  addEventListener('keydown', (event) => {
    const pasting = (event.ctrlKey || event.metaKey) && !event.altKey && event.key.toLowerCase() === 'v';
    if (pasting && event.isTrusted && event.target === canvas) event.stopPropagation();
  }, {capture: true});
  addEventListener('paste', (event) => {
    if (document.activeElement !== canvas) return;
    known = event.clipboardData.getData('text').replaceAll('\r\n', '\n');
    app.call('set_clipboard', known);
    const control = {key: 'Control', code: 'ControlLeft', keyCode: 17, location: 1};
    const v = {key: 'v', code: 'KeyV', keyCode: 86};
    for (const [type, key] of [['keydown', control], ['keydown', v], ['keyup', v], ['keyup', control]]) {
      canvas.dispatchEvent(new KeyboardEvent(type, {...key, ctrlKey: true}));
    }
  });
  return () => {
    const text = app.ask('clipboard');
    if (text === known) return;
    known = text;
    // A browser that refuses still leaves the text for the app's own use.
    navigator.clipboard?.writeText(text).catch(() => {});
  };
}
