// Plays one reel: the playhead, the level, and the picture, plot and controls that follow them.

import {clamp} from './camera.js';
import {element, settings, unpackLevel} from './data.js';
import {Picture} from './picture.js';
import {Plot} from './plot.js';
import {fill, make} from './words.js';

export class Player {
  constructor() {
    this.timeline = /** @type {HTMLInputElement} */ (element('timeline'));
    this.levelSlider = /** @type {HTMLInputElement} */ (element('level'));
    this.picture = new Picture(() => this.update());
    this.plot = new Plot(element('plot'));
    this.reel = settings.reels[0];
    this.value = 0; // The place in the reel of the level that is shown.
    this.playhead = 0; // In frames, and between them while playing.
    this.playing = false;
    this.request = 0;
    this.lastTick = 0;
    this.painted = -1; // The frame that is on the screen, unless something else has changed too.
    this.loads = 0;
    this.asking = false; // Whether it shows the frame that waits with a question.
    /** Called when the playhead is moved or set going. */
    this.moved = () => {};
    /** Called after each paint. */
    this.shown = () => {};
  }

  /** Those of the timeline, and the steady state if there is one. */
  get frames() {
    const {frames} = this.picture.level;
    return this.reel.asks ? frames.slice(0, -1) : frames;
  }

  get lastFrame() {
    return this.reel.frames - 1;
  }

  /**
   * Shows one of a reel's levels, and says whether nothing else has been asked for meanwhile.
   * @type {(reel: import('./data.js').Reel, place: number) => Promise<boolean>}
   */
  async load(reel, place) {
    const ticket = ++this.loads;
    const {id, label, coarsened} = reel.levels[place];
    this.levelSlider.max = String(reel.levels.length - 1);
    this.levelSlider.value = String(place);
    const level = await unpackLevel(id);
    if (ticket !== this.loads) return false;
    this.picture.setLevel(level);
    this.value = place;
    if (reel !== this.reel || !this.timeline.max) this.setReel(reel);
    element('level-name').textContent = label;
    this.levelSlider.setAttribute('aria-valuetext', label);
    element('coarsened').hidden = !coarsened;
    element('steady').hidden = this.frames.length === reel.frames;
    element('plot').hidden = !level.chart && !level.frames[0].chart;
    element('plot').classList.toggle('seeks', Boolean(level.chart && level.chart.timed));
    for (const control of document.querySelectorAll('.timed')) control.toggleAttribute('hidden', this.frames.length < 2);
    this.update();
    return true;
  }

  /** @param {import('./data.js').Reel} reel */
  setReel(reel) {
    this.reel = reel;
    this.playhead = 0;
    this.picture.camera = reel.camera;
    this.timeline.max = String(this.lastFrame);
    element('slider-name').textContent = reel.slider;
    element('levels').hidden = reel.levels.length < 2;
    Object.assign(element('unstable'), {hidden: !reel.whyItEnds, textContent: reel.whyItEnds});
    element('caption').textContent = reel.caption;
    fill(element('marks'), reel.marks.map(({label, frame}) => {
      const button = make('button', label);
      button.addEventListener('click', () => this.pauseAt(frame));
      return button;
    }));
  }

  /** Paints at the browser's next chance. */
  update() {
    this.painted = -1;
    this.request = this.request || requestAnimationFrame((now) => this.tick(now));
  }

  /** @param {number} now */
  tick(now) {
    this.request = 0;
    if (this.playing) {
      this.playhead = Math.min(this.playhead + clamp(now - this.lastTick, 0, 250) / 1000 * this.lastFrame / this.reel.seconds, this.lastFrame);
      this.lastTick = now;
      if (this.playhead < this.lastFrame) this.request = requestAnimationFrame((next) => this.tick(next));
      else this.setPlaying(false);
    }
    if (Math.floor(this.playhead) !== this.painted) this.paint();
  }

  paint() {
    const frame = this.painted = Math.floor(this.playhead);
    const {level} = this.picture;
    const chart = level.chart || level.frames[frame].chart;
    if (chart && chart !== this.plot.chart) this.plot.draw(chart);
    this.plot.mark(level.markers ? level.markers[frame] : null);
    this.timeline.value = String(frame);
    this.timeline.setAttribute('aria-valuetext', level.frames[frame].words.moment[0].text);
    this.reel.marks.forEach((mark, i) => element('marks').children[i].setAttribute('aria-pressed', String(mark.frame === frame)));
    this.picture.paint(this.asking ? level.frames.length - 1 : frame, this.playing);
    this.shown();
  }

  /** After the size or the density of the screen has changed. */
  refit() {
    this.plot.chart = undefined;
    this.update();
  }

  /** @param {boolean} wanted */
  setPlaying(wanted) {
    if (wanted && !this.playing) {
      this.lastTick = performance.now();
      this.seek(this.playhead >= this.lastFrame ? 0 : this.playhead);
    }
    this.playing = wanted && this.lastFrame > 0;
    const play = element('play');
    play.classList.toggle('playing', this.playing);
    play.title = (this.playing ? play.dataset.pause : play.dataset.play) || '';
    play.setAttribute('aria-label', play.title);
    element('reading').setAttribute('aria-live', this.playing ? 'off' : 'polite');
    this.update();
  }

  /** @param {number} frame */
  seek(frame) {
    this.playhead = clamp(frame, 0, this.frames.length - 1);
    this.moved();
    this.update();
  }

  /** @param {number} frame */
  pauseAt(frame) {
    this.setPlaying(false);
    this.seek(frame);
  }

  /** @type {(values: (?number)[], wanted: number) => void} At the frame of the timeline whose value is nearest. */
  pauseNear(values, wanted) {
    const gaps = values.slice(0, this.reel.frames).map((value) => (value === null ? Infinity : Math.abs(value - wanted)));
    this.pauseAt(gaps.indexOf(Math.min(...gaps)));
  }

  /** @param {number} direction It passes over frames of the same step. */
  step(direction) {
    let frame = Math.floor(this.playhead);
    const {time} = this.frames[frame];
    while (frame + direction >= 0 && frame + direction <= this.lastFrame && this.frames[frame].time === time) frame += direction;
    this.pauseAt(frame);
  }
}
