// The picture of one frame, with its words and its colour bar, and the camera that looks at it.

import {Projection, clamp} from './camera.js';
import {element} from './data.js';
import {listen} from './gestures.js';
import {Pane} from './pane.js';
import {describeCell, showLegend, showLines} from './words.js';

/** @typedef {import('./data.js').Camera} Camera */
/** @typedef {import('./data.js').Level} Level */

/** With more cells than this, motion is never smoothed. */
const MANY_CELLS = 3000;

export class Picture {
  /** @param {() => void} changed It has to be painted again. */
  constructor(changed) {
    this.changed = changed;
    this.box = element('picture');
    this.surface = element('panes');
    this.reading = element('reading');
    /** @type {Level} */
    this.level = {models: [], palettes: [], frames: []};
    /** @type {Pane[]} */
    this.panes = [];
    /** @type {Camera} */
    this.camera = {turn: 0, tilt: 0, zoom: 1, pan: [0, 0, 0]};
    /** @type {{pane: number, index: number, near?: number[]}} The cell that is read, and where it was pointed at. */
    this.chosen = {pane: 0, index: -1};
    this.unit = 1;
    this.slow = false; // Whether painting the cells smoothly takes too long for motion.
    this.rest = 0;
    /** What the cells were last painted for. */
    this.shown = '';
    this.legend = '';
    listen(this.surface, {
      drag: (at, dx, dy, other) => this.drag(at, dx, dy, other),
      move: (at, dx, dy) => this.setCamera(this.aim(at).view.panned(dx, dy)),
      zoom: (at, factor) => this.zoomAt(at, factor),
      point: (at, slack) => {
        const {index, spot} = this.aim(at);
        this.chosen = {pane: index, index: at ? this.panes[index].pick(spot, slack) : -1, near: spot};
        changed();
      },
    });
  }

  /** @param {Level} level */
  setLevel(level) {
    this.level = level;
    this.chosen = {pane: 0, index: -1};
    this.shown = '';
    this.slow = level.models.reduce((sum, {cells}) => sum + cells.length, 0) > MANY_CELLS;
    if (this.panes.length === level.models.length) return;
    this.surface.textContent = '';
    this.panes = level.models.map(() => new Pane(this.surface));
  }

  /** @param {Camera} camera */
  setCamera(camera) {
    this.camera = camera;
    this.changed();
  }

  isFlat() {
    return this.level.models.every(({shape, heightSlots}) => shape.dimension < 3 && heightSlots === 0);
  }

  /**
   * On a slow machine the picture is smoothed only once it has been at rest for a moment.
   * @type {(frame: number, playing: boolean, resting?: boolean) => void}
   */
  paint(frame, playing, resting = false) {
    const {panes, box} = this;
    const style = getComputedStyle(box);
    const [background, text, muted] = ['background', 'text', 'muted'].map((name) => style.getPropertyValue(`--${name}`).trim());
    const {clientWidth: width, clientHeight: height} = box;
    const rod = this.level.models.every(({shape, heightSlots}) => shape.dimension === 1 && heightSlots === 0);
    const narrow = rod || height > (panes.length > 1 ? 0.65 : 0.85) * width;
    const fitting = height > 0.85 * width ? Math.min(width / 660, height / (550 * panes.length)) : Math.min(height / 720, width / (panes.length > 1 ? 1040 : 660));
    this.unit = Math.max(fitting, 0.62);
    const look = {
      camera: this.camera, palette: this.level.palettes[this.level.frames[frame].legend.palette], unit: this.unit, narrow,
      inks: {background, text, muted, plate: `${background}d7`, font: style.fontFamily}, quick: this.slow && !resting,
    };
    const wanted = JSON.stringify([frame, playing, width, height, devicePixelRatio, this.camera, background]);
    if (resting || wanted !== this.shown) {
      const began = performance.now();
      this.shown = wanted;
      this.paintFrame(this.level.frames[frame], look);
      this.slow = this.slow || performance.now() - began > 30;
      clearTimeout(this.rest);
      if (look.quick && !playing) this.rest = setTimeout(() => this.shown === wanted && this.paint(frame, false, true), 200);
    }
    const corner = panes[this.chosen.pane].cells?.cornerOf(this.chosen.index, this.chosen.near) ?? -1;
    panes.forEach((pane, i) => pane.paintMarks(look, i === this.chosen.pane ? this.chosen.index : -1, corner));
    this.surface.classList.toggle('draggable', !this.isFlat() || this.camera.zoom > 1);
    this.showReading(corner);
  }

  /** @type {(frame: import('./data.js').Frame, look: import('./pane.js').Look) => void} */
  paintFrame(frame, look) {
    const {box, panes} = this;
    const mostTicks = look.narrow ? 6 : Math.floor(box.clientHeight / look.unit / 45);
    box.classList.toggle('narrow', look.narrow);
    box.style.setProperty('--unit', `${look.unit}px`);
    const worded = Boolean(frame.panes[0].overlay);
    for (const id of ['legend', 'heading', 'notes']) element(id).hidden = !worded;
    for (const id of /** @type {const} */ (['moment', 'subject', 'steps', 'notes'])) showLines(element(id), frame.words[id]);
    panes.forEach((pane, i) => showLines(pane.title, worded ? frame.words.titles.slice(i, i + 1) : []));
    const legend = JSON.stringify([frame.legend, mostTicks, look.palette]);
    if (legend !== this.legend) showLegend(element('legend'), frame.legend, look.palette, mostTicks);
    this.legend = legend;
    this.arrangePanes();
    panes.forEach((pane, i) => pane.paintCells(this.level.models[i], frame.panes[i], look));
  }

  /** Puts two runs one above the other if that makes them larger. A rod then gets less height, and the other shape's length. */
  arrangePanes() {
    const {surface, unit, panes, level: {models}} = this;
    // A title may take two lines, and the two shapes are still to be of one size.
    for (const {title} of panes) title.style.height = '';
    const tallest = Math.max(...panes.map(({title}) => title.offsetHeight));
    for (const {title} of panes) title.style.height = `${tallest}px`;
    const rods = models.map(({shape, heightSlots}) => shape.dimension === 1 && heightSlots === 0);
    const shares = rods.map((rod) => (rods.includes(!rod) ? (rod ? 0.275 : 0.725) : 0.5));
    const sizeIn = (/** @type {number} */ columns) => Math.min(...models.map(({home, margins: [left, top, right, bottom]}, i) =>
      Math.max(home.width, home.height) * Math.min((surface.clientWidth / columns - (left + right) * unit) / home.width,
        (surface.clientHeight * (columns > 1 ? 1 : shares[i]) - panes[i].title.offsetHeight - (top + bottom) * unit) / home.height)));
    const stacked = sizeIn(1) > 1.03 * sizeIn(2);
    const columns = stacked ? 1 : panes.length;
    surface.classList.toggle('stacked', stacked);
    panes.forEach(({column, box}, i) => {
      const [left, , right] = models[i].margins;
      const spare = surface.clientWidth / columns - sizeIn(columns) - (left + right) * unit;
      column.style.flexGrow = stacked ? String(2 * shares[i]) : '';
      box.style.margin = rods[i] && rods.includes(false) ? `0 ${Math.max(spare, 0) / 2}px` : '';
    });
  }

  /** @param {number} corner */
  showReading(corner) {
    const {chosen, reading} = this;
    const {cells, box} = this.panes[chosen.pane];
    const text = cells && chosen.index >= 0 ? describeCell(cells.model, cells.moment, chosen.index, corner) : '';
    if (reading.textContent !== text) reading.textContent = text;
    if (!cells || !text) return;
    // Above the cell, where no finger hides it.
    const [x, y] = cells.spot(chosen.index, corner);
    const top = box.offsetTop + y - reading.offsetHeight - 18;
    reading.style.left = `${clamp(box.offsetLeft + x - reading.offsetWidth / 2, 0, this.box.clientWidth - reading.offsetWidth)}px`;
    reading.style.top = `${clamp(top < 0 ? box.offsetTop + y + 18 : top, 0, this.box.clientHeight - reading.offsetHeight)}px`;
  }

  /** @param {?number[]} at In the browser's window; without one, the middle of the first pane. */
  aim(at) {
    const last = this.panes.length - 1;
    const second = this.panes[last].box.getBoundingClientRect();
    const index = at && at[0] >= second.left && at[1] >= second.top ? last : 0;
    const {box} = this.panes[index];
    const {left, top} = box.getBoundingClientRect();
    const view = new Projection(this.level.models[index], this.camera, [box.clientWidth, box.clientHeight], this.unit);
    return {index, view, spot: at ? [at[0] - left, at[1] - top, 0] : [...view.centre, 0]};
  }

  /**
   * A plain drag turns what has depth. It never turns a flat picture, and moves one only once that is zoomed in.
   * @type {(at: ?number[], dx: number, dy: number, other: boolean) => void}
   */
  drag(at, dx, dy, other) {
    const {view} = this.aim(at);
    if (this.isFlat() === other) this.setCamera(view.orbited(dx, dy));
    else if (other || this.camera.zoom > 1) this.setCamera(view.panned(dx, dy));
  }

  /** @type {(at: ?number[], factor: number) => void} */
  zoomAt(at, factor) {
    const {view, spot} = this.aim(at);
    // Most of a fractal is holes, so zooming in goes towards the nearest cell.
    const gap = (/** @type {number[]} */ [x, y, z]) => Math.hypot(x - spot[0], y - spot[1]) - z / 50;
    const nearest = view.model.centres.map((centre) => view.spot(centre)).reduce((best, each) => (gap(each) < gap(best) ? each : best), [Infinity, 0, 0]);
    this.setCamera(view.zoomed(factor, factor > 1 && isFinite(nearest[0]) ? nearest : spot));
  }

  /** @param {number} direction */
  chooseNext(direction) {
    const {chosen} = this;
    const count = (/** @type {number} */ pane) => this.level.models[pane].cells.length;
    const index = chosen.index + direction;
    const pane = index < 0 || index >= count(chosen.pane) ? (chosen.pane + 1) % this.panes.length : chosen.pane;
    this.chosen = {pane, index: index < 0 ? count(pane) - 1 : index < count(chosen.pane) ? index : 0};
    this.changed();
  }
}
