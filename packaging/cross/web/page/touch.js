// A stick and four buttons on the screen, for Play on a phone or a tablet.

/**
 * Gives a function that shows or hides them.
 * @type {(send: (x: number, y: number, buttons: number) => void) => (playing: boolean) => void}
 */
export function addTouchControls(send) {
  const [pad, stick, knob, panel] =
      ['pad', 'stick', 'knob', 'buttons'].map((id) => document.getElementById(id));
  const keys = [...panel.children];
  /** @type {Map<number, number>} The button under each finger, or -1. */
  const fingers = new Map();
  let [x, y, tapped] = [0, 0, 0];
  let touchable = matchMedia('(pointer: coarse)').matches;
  addEventListener('touchstart', () => touchable = true, {capture: true, once: true});

  // `follow` gets each finger that began on the element, until it lifts.
  const track = (element, follow) => {
    element.onpointerdown = (event) => {
      event.preventDefault();
      element.setPointerCapture(event.pointerId);
      follow(event, true);
    };
    element.onpointermove = (event) => element.hasPointerCapture(event.pointerId) && follow(event, true);
    element.onlostpointercapture = (event) => follow(event, false);
    element.oncontextmenu = (event) => event.preventDefault();
  };

  track(stick, ({clientX, clientY}, down) => {
    const {left, top, width} = stick.getBoundingClientRect();
    const travel = width / 3;
    const lean = (offset) => down ? Math.max(-1, Math.min(1, (offset - width / 2) / travel)) : 0;
    [x, y] = [lean(clientX - left), lean(clientY - top)];
    knob.style.transform = `translate(${x * travel}px, ${y * travel}px)`;
  });

  track(panel, ({pointerId, clientX, clientY}, down) => {
    const key = down ? keys.indexOf(document.elementFromPoint(clientX, clientY)) : -1;
    if (down) fingers.set(pointerId, key);
    else fingers.delete(pointerId);
    if (key >= 0) tapped |= 1 << key;
  });

  let lastTapped = 0;
  return (playing) => {
    if (pad.hidden === (playing && touchable)) {
      pad.hidden = !pad.hidden;
      dispatchEvent(new Event('resize'));
    }
    // The console has fewer frames than the display, so a tap lasts two turns at least.
    let buttons = tapped | lastTapped;
    [lastTapped, tapped] = [tapped, 0];
    for (const key of fingers.values()) buttons |= key < 0 ? 0 : 1 << key;
    keys.forEach((key, index) => key.classList.toggle('down', Boolean(buttons & 1 << index)));
    send(Math.round(127 * x), Math.round(-127 * y), buttons);
  };
}
