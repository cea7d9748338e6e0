// Takes the player through a lesson's stages. Their words are in the page, beside their still pictures.

import {clamp} from './camera.js';
import {element, settings} from './data.js';
import {Plot} from './plot.js';
import {make} from './words.js';

export class Stages {
  /** @param {import('./player.js').Player} player */
  constructor(player) {
    this.player = player;
    this.stills = [...element('still').querySelectorAll('li')];
    this.buttons = [...element('stages').querySelectorAll('button:not(#next)')];
    this.place = 0;
    this.opening = false; // Whether a stage is still being unpacked.
    this.title = document.title;
    element('story').hidden = this.buttons.length === 0;
    player.moved = () => this.asking && this.setAsking(false);
  }

  get asking() {
    return this.player.asking;
  }

  /** @type {(part: string) => ?HTMLElement} */
  words(part) {
    return this.stills[this.place].querySelector(`.${part}`);
  }

  /** @type {(direction: number) => ?HTMLAnchorElement} To the lesson after or before, in a course. */
  link(direction) {
    return document.querySelector(`nav [rel=${direction > 0 ? 'next' : 'prev'}]`);
  }

  /** @param {boolean} asking */
  setAsking(asking) {
    this.player.asking = asking;
    const ahead = asking || this.stills.slice(this.place + 1).some((still) => still.querySelector('.ask'));
    document.body.classList.toggle('asking', asking);
    document.body.classList.toggle('question-ahead', ahead);
    document.title = asking ? element('prompt').textContent || '' : this.title;
    this.showSentence();
    const next = element('next');
    next.textContent = (asking ? next.dataset.show : next.dataset.next) || '';
    next.toggleAttribute('disabled', !asking && this.place + 1 === this.stills.length && !this.link(1));
  }

  /** A sentence may be false of another value of the slider, so it gives way there. */
  showSentence() {
    const {reel, value, asking} = this.player;
    const words = this.words(asking ? 'ask' : 'say') || make('p', '');
    const sentence = element('sentence');
    Object.assign(sentence, asking || value === reel.level ? {textContent: words.textContent, lang: words.lang, className: asking ? 'ask' : ''}
      : {textContent: sentence.dataset.changed?.replace('%1', reel.levels[reel.level].label), lang: document.documentElement.lang, className: 'changed'});
  }

  /** @param {number} value A place on the slider. */
  async slideTo(value) {
    const {reel} = this.player;
    if (!this.opening && !this.asking && await this.player.load(reel, clamp(value, 0, reel.levels.length - 1))) this.showSentence();
  }

  /** @type {(place: number, value?: number) => Promise<boolean>} Says whether nothing else has been asked for meanwhile. */
  async open(place, value = -1) {
    this.place = clamp(place, 0, this.stills.length - 1);
    this.buttons.forEach((button, i) => button.setAttribute('aria-pressed', String(i === this.place)));
    this.opening = true;
    const reel = settings.reels[this.place];
    if (!await this.player.load(reel, value < 0 ? reel.level : value)) return false;
    this.opening = this.player.asking = false;
    this.player.picture.setCamera(reel.camera);
    this.player.pauseAt(0);
    if (reel.asks) this.setAsking(true);
    else this.answer();
    return true;
  }

  /** For a reader who wants no motion, a stage goes straight to the picture that its sentence is about. */
  answer() {
    const {reel: {opening}, lastFrame} = this.player;
    const calm = matchMedia('(prefers-reduced-motion: reduce)').matches;
    this.setAsking(false);
    this.player.seek(opening ?? (calm && this.buttons.length > 0 ? lastFrame : 0));
    this.player.setPlaying(opening === null && !calm);
  }

  /** @type {(direction: number, open: (place: number) => void) => void} What a clicker does. `open` goes to another stage. */
  advance(direction, open) {
    const link = this.link(direction);
    if (direction > 0 && this.opening && settings.reels[this.place].asks) return; // Its question has yet to be seen.
    if (direction > 0 && this.asking && !this.opening) this.answer();
    else if (this.stills[this.place + direction]) open(this.place + direction);
    else if (link) location.href = link.href + (direction > 0 ? '' : '#stage=last');
  }

  /** Puts each plot under its still picture, for printing. */
  addPlotsToHandout() {
    settings.reels.forEach(({chart}, i) => {
      if (chart) new Plot(this.stills[i].appendChild(make('figure', ''))).draw(chart, [360, 190, 12]);
    });
  }
}
