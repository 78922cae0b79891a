// What the page has to tell the user. Their text is only ever set as text.

/** @type {(label: string, action: () => void) => HTMLButtonElement} */
export function button(label, action) {
  return Object.assign(document.createElement('button'), {textContent: label, onclick: action});
}

/**
 * An error stays until it is closed. A message takes the place of one with the same text.
 * @param {string} text
 * @param {{error?: boolean, buttons?: HTMLButtonElement[]}} options
 */
export function tell(text, {error = false, buttons = []} = {}) {
  const list = document.getElementById('messages');
  [...list.children].find((old) => old.firstChild.textContent === text)?.remove();
  if (list.children.length >= 5) list.firstChild.remove();
  const box = document.createElement('div');
  box.classList.toggle('error', error);
  box.append(text, ...buttons, button('Close', () => {
    box.remove();
    document.getElementById('canvas').focus();
  }));
  list.append(box);
  if (!error) setTimeout(() => box.remove(), 12000);
}

/** @type {(text: string, ...buttons: HTMLButtonElement[]) => void} */
export function complain(text, ...buttons) {
  tell(text, {error: true, buttons});
}

/** @type {(name: string, bytes: Uint8Array) => void} */
export function download(name, bytes) {
  const href = URL.createObjectURL(new Blob([bytes], {type: 'application/octet-stream'}));
  Object.assign(document.createElement('a'), {href, download: name}).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}
