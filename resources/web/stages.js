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
    this.place = settings.reel;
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
    const words = this.words(asking ? 'ask' : 'say');
    if (words) Object.assign(element('sentence'), {textContent: words.textContent, lang: words.lang, className: asking ? 'ask' : ''});
    const next = element('next');
    next.textContent = (asking ? next.dataset.show : next.dataset.next) || '';
    next.toggleAttribute('disabled', !asking && this.place + 1 === this.stills.length && !this.link(1));
  }

  /** @type {(place: number) => Promise<boolean>} Says whether nothing else has been asked for meanwhile. */
  async open(place) {
    this.place = clamp(place, 0, this.stills.length - 1);
    this.buttons.forEach((button, i) => button.setAttribute('aria-pressed', String(i === this.place)));
    this.player.asking = false;
    const reel = settings.reels[this.place];
    if (!await this.player.load(reel, reel.level)) return false;
    this.player.picture.setCamera(reel.camera);
    this.player.pauseAt(0);
    if (this.words('ask')) this.setAsking(true);
    else this.answer(!matchMedia('(prefers-reduced-motion: reduce)').matches);
    return true;
  }

  /** @param {boolean} moving Whether it may begin to play. */
  answer(moving) {
    const {opening} = this.player.reel;
    this.setAsking(false);
    this.player.seek(opening || 0);
    this.player.setPlaying(opening === null && moving);
  }

  /** @param {number} direction What a clicker does. */
  advance(direction) {
    const link = this.link(direction);
    if (direction > 0 && this.asking) this.answer(true);
    else if (this.stills[this.place + direction]) this.open(this.place + direction);
    else if (link) location.href = link.href + (direction > 0 ? '' : '#stage=last');
  }

  /** Puts each plot under its still picture, for printing. */
  addPlotsToHandout() {
    settings.reels.forEach(({chart}, i) => {
      if (chart) new Plot(this.stills[i].appendChild(make('figure', ''))).draw(chart, [360, 190, 12]);
    });
  }
}
