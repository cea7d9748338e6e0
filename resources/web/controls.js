// Connects the buttons, the keys and the address to the player, and starts it.

import {element, settings} from './data.js';
import {Player} from './player.js';
import {Stages} from './stages.js';

const player = new Player();
const stages = new Stages(player);
const {picture} = player;

/** @type {Record<string, () => void>} By the id of a button. */
const commands = {
  'play': () => (stages.asking ? stages.answer(true) : player.setPlaying(!player.playing)),
  'rewind': () => player.seek(0),
  'back': () => player.step(-1),
  'forward': () => player.step(1),
  'steady': () => player.pauseAt(Infinity),
  'zoom-in': () => picture.zoomAt(null, 1.3),
  'zoom-out': () => picture.zoomAt(null, 1 / 1.3),
  'reset': () => picture.setCamera({turn: 0, tilt: 0, zoom: 1, pan: [0, 0, 0]}),
  'next': () => stages.advance(1),
};

/** @param {KeyboardEvent} event */
function commandOfKey({key, shiftKey, target}) {
  const dx = 16 * (Number(key === 'ArrowRight') - Number(key === 'ArrowLeft'));
  const dy = 16 * (Number(key === 'ArrowDown') - Number(key === 'ArrowUp'));
  if (dx !== 0 || dy !== 0) return target === picture.surface && (() => picture.drag(null, dx, dy, shiftKey));
  // The text scrolls with these, while it has the focus.
  if (target === document.querySelector('aside') && [' ', 'PageDown', 'PageUp'].includes(key)) return false;
  if (key === ' ') return !(target instanceof HTMLButtonElement) && commands.play;
  if (key.startsWith('Page')) return (stages.buttons.length > 0 || document.querySelector('nav')) && (() => stages.advance(key === 'PageDown' ? 1 : -1));
  /** @type {Record<string, () => void>} */
  const byKey = {
    ',': commands.back, '.': commands.forward, ';': commands.forward, 'r': commands.rewind, 'i': commands.steady,
    '+': commands['zoom-in'], '=': commands['zoom-in'], '-': commands['zoom-out'], 'v': commands.reset,
    'm': () => player.setLevel(player.levelSlider.valueAsNumber + 1), 'n': () => player.setLevel(player.levelSlider.valueAsNumber - 1),
    'c': () => picture.chooseNext(shiftKey ? -1 : 1), 'escape': () => picture.surface.blur(),
  };
  return byKey[key.toLowerCase()];
}

/** Goes to what an address such as #stage=2&t=0.01 asks for. */
async function followAddress() {
  const asked = new URLSearchParams(location.hash.slice(1));
  const stage = asked.get('stage') === 'last' ? Infinity : parseInt(asked.get('stage') || '', 10);
  if ((player.frames.length === 0 || !isNaN(stage)) && !await stages.open(isNaN(stage) ? settings.reel : stage - 1)) return;
  const text = (asked.get('t') || '').replace(',', '.');
  if (/^(inf|∞)/i.test(text)) commands.steady();
  const times = player.frames.map(({time}) => time);
  if (!isNaN(parseFloat(text))) player.pauseNear(times, Math.min(parseFloat(text), times[player.lastFrame] || 0));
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
  stages.buttons.forEach((button, place) => button.addEventListener('click', () => stages.open(place)));
  // After a click, Space is to play, and not to press the button again.
  element('bar').addEventListener('click', ({detail, target}) => detail > 0 && /** @type {Element} */ (target).closest('button')?.blur());
  player.timeline.addEventListener('input', () => player.pauseAt(player.timeline.valueAsNumber));
  player.levelSlider.addEventListener('input', () => player.setLevel(player.levelSlider.valueAsNumber));
  player.plot.graph.addEventListener('click', pointAtPlot);
  player.plot.graph.addEventListener('mousemove', pointAtPlot);
  window.addEventListener('hashchange', followAddress);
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
  document.body.classList.toggle('live', live);
  element('live').hidden = element('bar').hidden = !live;
}

// The still pictures give way only to a player that has painted its own.
async function start() {
  try {
    stages.addPlotsToHandout();
    await followAddress();
    setLive(true);
    player.paint();
    connect();
  } catch (failure) {
    setLive(false);
    cancelAnimationFrame(player.request);
    element('advice').textContent = element('advice').dataset.old || '';
    console.warn(failure);
  }
}

start();
