// Turns the mouse and fingers into what they mean. Places are x and y in the browser's window.

/**
 * @typedef {object} Gestures
 * @property {(at: number[], dx: number, dy: number, other: boolean) => void} drag `other` is with Shift or another button.
 * @property {(at: number[], dx: number, dy: number) => void} move
 * @property {(at: number[], factor: number) => void} zoom
 * @property {(at: ?number[], slack: number) => void} point With no place, it points at nothing.
 */

/**
 * Until the surface is chosen, by a click, a tap or Tab, one finger and the wheel are left to the page.
 * @type {(surface: HTMLElement, gestures: Gestures) => void}
 */
export function listen(surface, {drag, move, zoom, point}) {
  /** @type {Map<number, number[]>} */
  const down = new Map();
  let dragging = false;
  const placeOf = (/** @type {MouseEvent} */ event) => [event.clientX, event.clientY];
  const slackOf = (/** @type {PointerEvent} */ event) => (event.pointerType === 'touch' ? 16 : 3);
  const isChosen = () => document.activeElement === surface;
  const choose = () => surface.focus({preventScroll: true});

  // A phone keeps the focus where it is when something that takes none is touched.
  document.addEventListener('pointerdown', (event) => surface.contains(/** @type {Node} */ (event.target)) || surface.blur());
  window.addEventListener('blur', () => surface.blur());
  surface.addEventListener('pointerdown', (event) => {
    if (event.pointerType !== 'touch') choose();
    surface.setPointerCapture(event.pointerId);
    down.set(event.pointerId, placeOf(event));
    dragging = down.size > 1;
  });
  surface.addEventListener('pointermove', (event) => {
    const [now, before] = [placeOf(event), down.get(event.pointerId)];
    if (!before) return point(now, slackOf(event));
    const [dx, dy] = [now[0] - before[0], now[1] - before[1]];
    dragging = dragging || Math.hypot(dx, dy) > 6;
    if (!dragging) return;
    point(null, 0);
    down.set(event.pointerId, now);
    const other = [...down.values()].find((place) => place !== now);
    if (!other) return isChosen() && drag(now, dx, dy, event.shiftKey || event.buttons > 1);
    const gapTo = (/** @type {number[]} */ [x, y]) => Math.max(Math.hypot(x - other[0], y - other[1]), 1);
    const middle = [(now[0] + other[0]) / 2, (now[1] + other[1]) / 2];
    move(middle, dx / 2, dy / 2);
    zoom(middle, gapTo(now) / gapTo(before));
  });
  surface.addEventListener('pointerup', (event) => {
    if (!down.delete(event.pointerId) || dragging) return;
    choose();
    point(placeOf(event), slackOf(event));
  });
  surface.addEventListener('pointercancel', (event) => down.delete(event.pointerId));
  surface.addEventListener('pointerleave', (event) => event.pointerType === 'touch' || point(null, 0));
  surface.addEventListener('contextmenu', (event) => event.preventDefault());
  surface.addEventListener('wheel', (event) => {
    if (!isChosen() && !event.ctrlKey) return;
    event.preventDefault();
    // A touchpad's pinch comes as small turns with Ctrl, and some wheels count in lines.
    const notches = -event.deltaY / (event.deltaMode > 0 ? 3 : 120) * (event.ctrlKey ? 4 : 1);
    zoom(placeOf(event), 1.3 ** Math.min(Math.max(notches, -3), 3));
  }, {passive: false});
}

/**
 * A browser moves a slider as soon as a finger comes down on it, though the finger may be about to scroll the page.
 * So a finger's value counts only once it has moved sideways, or has lifted.
 * @type {(slider: HTMLInputElement, moved: (value: number) => void) => void}
 */
export function listenToSlider(slider, moved) {
  /** @type {?{x: number, y: number, before: string, wanted: ?number}} */
  let undecided = null;
  const decide = () => {
    const wanted = undecided?.wanted ?? null;
    undecided = null;
    if (wanted !== null) moved(wanted);
  };
  slider.addEventListener('pointerdown', ({pointerType, clientX: x, clientY: y}) => {
    undecided = pointerType === 'touch' ? {x, y, before: slider.value, wanted: null} : null;
  });
  slider.addEventListener('input', () => {
    if (undecided) undecided.wanted = slider.valueAsNumber;
    else moved(slider.valueAsNumber);
  });
  slider.addEventListener('pointermove', ({clientX, clientY}) => {
    if (undecided && Math.abs(clientX - undecided.x) > Math.max(Math.abs(clientY - undecided.y), 6)) decide();
  });
  slider.addEventListener('pointerup', decide);
  slider.addEventListener('pointercancel', () => {
    if (undecided) slider.value = undecided.before;
    undecided = null;
  });
}
