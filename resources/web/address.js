// Keeps the page's address and what it shows in step, so that a link, a reload and Back give the same moment.
// An address is like #stage=2&t=0.01&slider=40&view=0,0,2,0.1,0,0. A stage that waits with its question has no t.

import {clamp} from './camera.js';
import {constants, settings} from './data.js';

/** Browsers refuse an address that changes too often. */
const MILLISECONDS_BETWEEN_NOTES = 400;

/** @type {(camera: import('./data.js').Camera) => string} */
const viewOf = ({turn, tilt, zoom, pan}) => [turn, tilt, zoom, ...pan].map((part) => Number(part.toPrecision(6))).join();

export class Address {
  /** @param {import('./stages.js').Stages} stages */
  constructor(stages) {
    this.stages = stages;
    this.player = stages.player;
    this.resting = false; // Whether the address has only just been written.
    this.outdated = false;
  }

  /** The address of what is shown. */
  present() {
    const {reel, value, asking, frames, playhead, picture: {camera}} = this.player;
    const {time} = frames[Math.floor(playhead)];
    const parts = [];
    if (this.stages.buttons.length > 0) parts.push(`stage=${this.stages.place + 1}`);
    if (!asking) parts.push(`t=${time === null ? 'inf' : encodeURIComponent(Number(time.toPrecision(7)))}`);
    if (value !== reel.level) parts.push(`slider=${encodeURIComponent(reel.levels[value].label)}`);
    if (viewOf(camera) !== viewOf(reel.camera)) parts.push(`view=${viewOf(camera)}`);
    return `#${parts.join('&')}`;
  }

  /** @type {(change: 'pushState' | 'replaceState', address: string) => void} */
  write(change, address) {
    try {
      history[change](null, '', address);
    } catch (refusal) {
      console.warn(refusal); // In a frame of another site, a page may have no address of its own.
    }
  }

  note() {
    if (!this.stages.opening && location.hash !== this.present()) this.write('replaceState', this.present());
  }

  /** At once, unless that has only just been done. */
  noteSoon() {
    this.outdated = this.resting;
    if (this.resting) return;
    this.note();
    this.resting = true;
    setTimeout(() => {
      this.resting = false;
      if (this.outdated) this.noteSoon();
    }, MILLISECONDS_BETWEEN_NOTES);
  }

  /** @param {number} place Opens that stage, from which Back returns to this moment. */
  turnTo(place) {
    this.note();
    this.write(place === this.stages.place ? 'replaceState' : 'pushState', `#stage=${place + 1}`);
    this.stages.open(place);
  }

  /** Goes to what the address asks for. */
  async follow() {
    const {player} = this;
    const asked = new URLSearchParams(location.hash.slice(1));
    const stage = asked.get('stage') === 'last' ? Infinity : parseInt(asked.get('stage') || '', 10) || 1;
    const place = clamp(stage, 1, settings.reels.length) - 1;
    if (!await this.stages.open(place, settings.reels[place].levels.findIndex(({label}) => label === asked.get('slider')))) return;

    const text = (asked.get('t') || '').replace(',', '.');
    const times = player.frames.map(({time}) => time);
    if (/^(inf|∞)/i.test(text)) player.pauseAt(Infinity);
    else if (!isNaN(parseFloat(text))) player.pauseNear(times, Math.min(parseFloat(text), times[player.lastFrame] || 0));

    const [turn, tilt, zoom, ...pan] = (asked.get('view') || '').split(',').map(Number);
    if (pan.length === 3 && [turn, tilt, zoom, ...pan].every(isFinite)) {
      const {leastZoom, greatestZoom, farthestPan} = constants;
      player.picture.setCamera({turn, tilt, zoom: clamp(zoom, leastZoom, greatestZoom), pan: pan.map((part) => clamp(part, -farthestPan, farthestPan))});
    }
  }
}
