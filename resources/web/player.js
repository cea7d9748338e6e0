// The state of the page, and the controls that change it.

import {Projection, clamp} from './camera.js';
import {element, unpackLevel} from './data.js';
import {listen} from './gestures.js';
import {Pane} from './pane.js';
import {describeCell, showLegend, showLines} from './words.js';

/** @type {import('./data.js').Settings} */
const settings = JSON.parse(element('settings').textContent || '');
const [stage, picture, reading, play] = ['stage', 'panes', 'reading', 'play'].map(element);
const [timeline, levelSlider] = /** @type {HTMLInputElement[]} */ (['timeline', 'level'].map(element));
const lastFrame = settings.frames - 1;

/** @type {import('./data.js').Level} */
let level;
/** @type {Pane[]} */
let panes = [];
let camera = settings.camera;
let playhead = 0; // In frames, and between them while playing.
let playing = false;
let chosen = {pane: 0, index: -1};
let stale = true; // Whether the cells must be painted anew.
let slow = false; // Whether painting them smoothly takes too long for motion.
let request = 0;
let lastTick = 0;
let rest = 0;

const frameNow = () => level.frames[Math.floor(playhead)];

/** @param {boolean} quick */
function lookNow(quick) {
  const style = getComputedStyle(stage);
  const [background, text, muted] = ['background', 'text', 'muted'].map((name) => style.getPropertyValue(`--${name}`).trim());
  const {clientWidth: width, clientHeight: height} = stage;
  const narrow = height > 0.85 * width;
  const fitting = narrow ? Math.min(width / 660, height / (550 * panes.length)) : Math.min(height / 720, width / (panes.length > 1 ? 1040 : 660));
  const inks = {background, text, muted, plate: `${background}d7`, font: style.fontFamily};
  return {camera, palette: level.palettes[frameNow().legend.palette], inks, unit: Math.max(fitting, 0.62), narrow, quick};
}

/** @type {(unit: number) => boolean} Whether two runs are larger one above the other. */
function stacks(unit) {
  const sizeIn = (/** @type {number} */ columns) => Math.min(...level.models.map(({home, margins: [left, top, right, bottom]}) =>
    Math.max(home.width, home.height) * Math.min((picture.clientWidth / columns - (left + right) * unit) / home.width,
      (picture.clientHeight * columns / 2 - panes[0].title.offsetHeight - (top + bottom) * unit) / home.height)));
  return sizeIn(1) > 1.03 * sizeIn(2);
}

/** @param {boolean} quick */
function paint(quick) {
  const frame = frameNow();
  const look = lookNow(quick);
  if (stale) {
    const began = performance.now();
    stage.classList.toggle('narrow', look.narrow);
    stage.style.cssText = `--unit:${look.unit}px;--panes:${panes.length}`;
    const worded = Boolean(frame.panes[0].overlay);
    for (const id of ['legend', 'heading', 'notes']) element(id).hidden = !worded;
    for (const id of /** @type {const} */ (['moment', 'subject', 'steps', 'notes'])) showLines(element(id), frame.words[id]);
    panes.forEach((pane, i) => showLines(pane.title, worded ? frame.words.titles.slice(i, i + 1) : []));
    showLegend(element('legend'), frame.legend, look.palette, look.narrow ? 6 : Math.floor(stage.clientHeight / look.unit / 45));
    picture.classList.toggle('stacked', stacks(look.unit));
    panes.forEach((pane, i) => pane.paintCells(level.models[i], frame.panes[i], look));
    if (!quick) slow = performance.now() - began > 30;
    clearTimeout(rest);
    if (quick) rest = setTimeout(() => { stale = true; paint(false); }, 200);
    stale = false;
  }
  panes.forEach((pane, i) => pane.paintMarks(look, i === chosen.pane ? chosen.index : -1));
  timeline.value = String(Math.floor(playhead));
  timeline.setAttribute('aria-valuetext', frame.words.moment[0].text);
  showReading();
}

function showReading() {
  const {cells, box} = panes[chosen.pane];
  const text = cells && chosen.index >= 0 ? describeCell(cells.model, cells.moment, chosen.index) : '';
  if (reading.textContent !== text) reading.textContent = text;
  if (!cells || !text) return;
  // Above the cell, where no finger hides it.
  const [x, y] = cells.spot(chosen.index);
  const top = box.offsetTop + y - reading.offsetHeight - 18;
  reading.style.left = `${clamp(box.offsetLeft + x - reading.offsetWidth / 2, 0, stage.clientWidth - reading.offsetWidth)}px`;
  reading.style.top = `${clamp(top < 0 ? box.offsetTop + y + 18 : top, 0, stage.clientHeight - reading.offsetHeight)}px`;
}

/** @param {number} now */
function tick(now) {
  request = 0;
  if (playing) {
    const before = Math.floor(playhead);
    playhead = Math.min(playhead + clamp(now - lastTick, 0, 250) / 1000 * lastFrame / settings.seconds, lastFrame);
    lastTick = now;
    setPlaying(playhead < lastFrame);
    stale = stale || Math.floor(playhead) !== before;
    if (!stale) return;
  }
  paint(slow);
}

function update(cellsChanged = true) {
  stale = stale || cellsChanged;
  request = request || requestAnimationFrame(tick);
}

/** @param {boolean} wanted */
function setPlaying(wanted) {
  if (wanted && !playing) {
    lastTick = performance.now();
    if (playhead >= lastFrame) seek(0);
  }
  playing = wanted && lastFrame > 0;
  play.classList.toggle('playing', playing);
  play.title = (playing ? play.dataset.pause : play.dataset.play) || '';
  play.setAttribute('aria-label', play.title);
  reading.setAttribute('aria-live', playing ? 'off' : 'polite');
  update(false);
}

/** @param {number} frame */
function seek(frame) {
  playhead = clamp(frame, 0, level.frames.length - 1);
  update();
}

/** @param {number} direction It passes over frames of the same step. */
function step(direction) {
  setPlaying(false);
  let frame = Math.floor(playhead);
  while (frame + direction >= 0 && frame + direction <= lastFrame && level.frames[frame].time === frameNow().time) frame += direction;
  seek(frame);
}

/** @param {number} place */
async function setLevel(place) {
  levelSlider.value = String(place);
  const wanted = levelSlider.value;
  const unpacked = await unpackLevel(Number(wanted));
  if (levelSlider.value !== wanted) return;
  const {label, coarsened} = settings.levels[Number(wanted)];
  level = unpacked;
  chosen = {pane: 0, index: -1};
  element('level-name').textContent = label;
  levelSlider.setAttribute('aria-valuetext', label);
  element('coarsened').hidden = !coarsened;
  update();
}

/** Goes to the frame that an address such as #t=0.01 asks for, and says whether it did. */
function followAddress() {
  const text = (new URLSearchParams(location.hash.slice(1)).get('t') || '').replace(',', '.');
  const time = /^(inf|∞)/i.test(text) ? Infinity : parseFloat(text);
  if (isNaN(time)) return false;
  const times = level.frames.map((frame) => (frame.time === null ? Infinity : frame.time));
  const gaps = times.map((each) => Math.abs(each - Math.min(time, times[lastFrame])));
  setPlaying(false);
  seek(time === Infinity ? times.length - 1 : gaps.indexOf(Math.min(...gaps)));
  return true;
}

/** @param {?number[]} at In the browser's window; without one, the middle of the first pane. */
function aim(at) {
  const second = panes[panes.length - 1].box.getBoundingClientRect();
  const index = at && at[0] >= second.left && at[1] >= second.top ? panes.length - 1 : 0;
  const pane = panes[index];
  const {left, top} = pane.box.getBoundingClientRect();
  const {unit} = lookNow(false);
  const model = level.models[index];
  const view = new Projection(model, camera, [pane.box.clientWidth, pane.box.clientHeight], model.margins.map((margin) => margin * unit));
  return {index, pane, view, spot: at ? [at[0] - left, at[1] - top, 0] : [...view.centre, 0]};
}

/** @param {import('./data.js').Camera} next */
function setCamera(next) {
  camera = next;
  update();
}

/** @type {(at: ?number[], factor: number) => void} */
function zoomAt(at, factor) {
  const {view, spot} = aim(at);
  // Most of a fractal is holes, so zooming in goes towards the nearest cell.
  const gap = (/** @type {number[]} */ [x, y, z]) => Math.hypot(x - spot[0], y - spot[1]) - z / 50;
  const nearest = view.model.centres.map((centre) => view.spot(centre)).reduce((best, each) => (gap(each) < gap(best) ? each : best), [Infinity, 0, 0]);
  setCamera(view.zoomed(factor, factor > 1 && isFinite(nearest[0]) ? nearest : spot));
}

/** @param {number} direction */
function chooseNext(direction) {
  const count = (/** @type {number} */ pane) => level.models[pane].cells.length;
  const index = chosen.index + direction;
  const pane = index < 0 || index >= count(chosen.pane) ? (chosen.pane + 1) % panes.length : chosen.pane;
  chosen = {pane, index: index < 0 ? count(pane) - 1 : index < count(chosen.pane) ? index : 0};
  update(false);
}

/** @type {Record<string, () => void>} By the id of a button. */
const commands = {
  'play': () => setPlaying(!playing),
  'rewind': () => seek(0),
  'back': () => step(-1),
  'forward': () => step(1),
  'steady': () => { setPlaying(false); seek(Infinity); },
  'zoom-in': () => zoomAt(null, 1.3),
  'zoom-out': () => zoomAt(null, 1 / 1.3),
  'reset': () => setCamera({turn: 0, tilt: 0, zoom: 1, pan: [0, 0, 0]}),
};

/** @param {KeyboardEvent} event */
function commandOfKey({key, shiftKey, target}) {
  const dx = 16 * (Number(key === 'ArrowRight') - Number(key === 'ArrowLeft'));
  const dy = 16 * (Number(key === 'ArrowDown') - Number(key === 'ArrowUp'));
  if (dx !== 0 || dy !== 0) return target === picture && (() => setCamera(shiftKey ? aim(null).view.panned(dx, dy) : aim(null).view.orbited(dx, dy)));
  if (key === ' ') return !(target instanceof HTMLButtonElement) && commands.play;
  /** @type {Record<string, () => void>} */
  const byKey = {
    ',': commands.back, '.': commands.forward, ';': commands.forward, 'r': commands.rewind, 'i': commands.steady,
    '+': commands['zoom-in'], '=': commands['zoom-in'], '-': commands['zoom-out'], 'v': commands.reset,
    'm': () => setLevel(Number(levelSlider.value) + 1), 'n': () => setLevel(Number(levelSlider.value) - 1),
    'c': () => chooseNext(shiftKey ? -1 : 1),
  };
  return byKey[key.toLowerCase()];
}

function connect() {
  for (const [id, command] of Object.entries(commands)) {
    element(id).addEventListener('click', (event) => {
      if (event.detail > 0) element(id).blur(); // After a click, Space is to play, and not to press it again.
      command();
    });
  }
  timeline.addEventListener('input', () => { setPlaying(false); seek(Number(timeline.value)); });
  levelSlider.addEventListener('input', () => setLevel(Number(levelSlider.value)));
  window.addEventListener('hashchange', followAddress);
  document.addEventListener('keydown', (event) => {
    const command = !event.ctrlKey && !event.metaKey && !event.altKey && commandOfKey(event);
    if (!command) return;
    event.preventDefault();
    command();
  });
  listen(picture, {
    turn: (at, dx, dy) => setCamera(aim(at).view.orbited(dx, dy)),
    move: (at, dx, dy) => setCamera(aim(at).view.panned(dx, dy)),
    zoom: zoomAt,
    point(at, slack) {
      const {index, pane, spot} = aim(at);
      chosen = {pane: index, index: at ? pane.pick(spot, slack) : -1};
      update(false);
    },
  });
  new ResizeObserver(() => update()).observe(stage);
}

// If a browser is too old for any of this, the still picture stays.
async function start() {
  timeline.max = String(lastFrame);
  levelSlider.max = String(settings.levels.length - 1);
  await setLevel(settings.level);
  panes = level.models.map(() => new Pane(picture));
  stage.style.setProperty('--panes', String(panes.length));
  stage.hidden = element('controls').hidden = false;
  element('still').hidden = true;
  element('levels').hidden = settings.levels.length < 2;
  element('steady').hidden = level.frames.length === settings.frames;
  for (const control of document.querySelectorAll('.timed')) control.toggleAttribute('hidden', level.frames.length < 2);
  connect();
  if (followAddress()) return;
  seek(settings.opening || 0);
  setPlaying(settings.opening === null && !matchMedia('(prefers-reduced-motion: reduce)').matches);
}

start();
