// Connects the buttons, the keys and the address to the player, and starts it.

import {Address} from './address.js';
import {element} from './data.js';
import {listenToSlider} from './gestures.js';
import {Player} from './player.js';
import {Stages} from './stages.js';

const player = new Player();
const stages = new Stages(player);
const address = new Address(stages);
const {picture} = player;

/** @param {number} direction */
const advance = (direction) => stages.advance(direction, (place) => address.turnTo(place));

/** @type {Record<string, () => void>} By the id of a button. */
const commands = {
  'play': () => (stages.asking ? stages.answer() : player.setPlaying(!player.playing)),
  'rewind': () => player.seek(0),
  'back': () => player.step(-1),
  'forward': () => player.step(1),
  'steady': () => player.pauseAt(Infinity),
  'zoom-in': () => picture.zoomAt(null, 1.3),
  'zoom-out': () => picture.zoomAt(null, 1 / 1.3),
  'reset': () => picture.setCamera(player.reel.camera),
};

/** @param {KeyboardEvent} event */
function commandOfKey({key, shiftKey, repeat, target}) {
  const dx = 16 * (Number(key === 'ArrowRight') - Number(key === 'ArrowLeft'));
  const dy = 16 * (Number(key === 'ArrowDown') - Number(key === 'ArrowUp'));
  if (dx !== 0 || dy !== 0) return target === picture.surface && (() => picture.drag(null, dx, dy, shiftKey));
  // The text scrolls with these, while it has the focus.
  if (target === document.querySelector('aside') && [' ', 'PageDown', 'PageUp'].includes(key)) return false;
  if (key === ' ') return !(target instanceof HTMLButtonElement) && commands.play;
  if (key.startsWith('Page')) return (stages.buttons.length > 0 || document.querySelector('nav')) && (() => repeat || advance(key === 'PageDown' ? 1 : -1));
  /** @type {Record<string, () => void>} */
  const byKey = {
    ',': commands.back, '.': commands.forward, ';': commands.forward, 'r': commands.rewind, 'i': commands.steady,
    '+': commands['zoom-in'], '=': commands['zoom-in'], '-': commands['zoom-out'], 'v': commands.reset,
    'm': () => stages.slideTo(player.levelSlider.valueAsNumber + 1), 'n': () => stages.slideTo(player.levelSlider.valueAsNumber - 1),
    'c': () => picture.chooseNext(shiftKey ? -1 : 1), 'escape': () => picture.surface.blur(),
  };
  return byKey[key.toLowerCase()];
}

/** Moving to another screen, or zooming the page, may change nothing else. */
function watchDensity() {
  const query = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
  query.addEventListener('change', () => { player.refit(); watchDensity(); }, {once: true});
}

/** @param {MouseEvent} event */
function pointAtPlot({type, buttons, clientX}) {
  const {chart, markers} = picture.level;
  if (chart && chart.timed && markers && (type === 'click' || buttons === 1)) player.pauseNear(markers, player.plot.placeOf(clientX));
}

function connect() {
  for (const [id, command] of Object.entries(commands)) element(id).addEventListener('click', command);
  stages.buttons.forEach((button, place) => button.addEventListener('click', () => address.turnTo(place)));
  // The second click of a double click would pass over a question, or over its answer.
  element('next').addEventListener('click', ({detail}) => detail > 1 || advance(1));
  // After a click, Space is to play, and not to press the button again.
  element('bar').addEventListener('click', ({detail, target}) => detail > 0 && /** @type {Element} */ (target).closest('button')?.blur());
  listenToSlider(player.timeline, (frame) => player.pauseAt(frame));
  listenToSlider(player.levelSlider, (value) => stages.slideTo(value));
  player.plot.graph.addEventListener('click', pointAtPlot);
  player.plot.graph.addEventListener('mousemove', pointAtPlot);
  player.shown = () => address.noteSoon();
  window.addEventListener('popstate', () => address.follow());
  window.addEventListener('beforeunload', () => address.note());
  document.addEventListener('keydown', (event) => {
    const command = !event.ctrlKey && !event.metaKey && !event.altKey && commandOfKey(event);
    if (!command) return;
    event.preventDefault();
    command();
  });
  const sizes = new ResizeObserver(() => player.refit());
  for (const id of ['picture', 'plot']) sizes.observe(element(id));
  watchDensity();
}

/** @param {boolean} live */
function setLive(live) {
  document.documentElement.classList.remove('unpacking');
  document.body.classList.toggle('live', live);
  element('live').hidden = element('bar').hidden = !live;
}

// The still pictures give way only to a player that has painted its own.
async function start() {
  try {
    document.documentElement.classList.add('unpacking');
    stages.addPlotsToHandout();
    await address.follow();
    setLive(true);
    player.paint();
    connect();
    address.noteSoon();
  } catch (failure) {
    setLive(false);
    cancelAnimationFrame(player.request);
    element('advice').textContent = element('advice').dataset.old || '';
    console.warn(failure);
  }
}

start();
