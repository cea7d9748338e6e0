// The picture of one run.

import {Projection} from './camera.js';
import {Cells} from './cells.js';
import {Marks} from './marks.js';
import {Raster} from './raster.js';
import {make} from './words.js';

/** @typedef {import('./data.js').Point} Point */

/**
 * @typedef {object} Look What all panes share.
 * @property {import('./data.js').Camera} camera
 * @property {import('./data.js').Colour[]} palette
 * @property {import('./marks.js').Inks} inks
 * @property {number} unit
 * @property {boolean} narrow
 * @property {boolean} quick Whether to do without smoothing.
 */

/** @param {HTMLCanvasElement} canvas */
const penOf = (canvas) => /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));

export class Pane {
  /** @param {HTMLElement} parent */
  constructor(parent) {
    const column = parent.appendChild(make('div', '', '', 'column'));
    this.title = column.appendChild(make('div', '', '', 'title'));
    this.box = column.appendChild(make('div', '', '', 'pane'));
    this.canvas = this.box.appendChild(document.createElement('canvas'));
    this.buffer = document.createElement('canvas');
    this.raster = new Raster([1, 1], 1);
    /** @type {Cells | undefined} */
    this.cells = undefined;
    this.painted = ''; // All but the model that the raster depends on, if the cells are rigid.
  }

  /** @type {(model: import('./data.js').Model, moment: import('./data.js').Moment, look: Look) => void} */
  paintCells(model, moment, {camera, palette, inks, unit, quick}) {
    const size = [this.box.clientWidth, this.box.clientHeight];
    const mostPixels = quick ? 4e5 : 5e6;
    const samples = Math.min(quick ? devicePixelRatio : Math.max(2, devicePixelRatio), Math.sqrt(mostPixels / (size[0] * size[1])));
    const {width, height} = this.raster.image;
    if (width !== Math.ceil(size[0] * samples) || height !== Math.ceil(size[1] * samples)) {
      this.raster = new Raster(size, samples);
      Object.assign(this.buffer, {width: this.raster.image.width, height: this.raster.image.height});
    }
    const painted = JSON.stringify([size, samples, camera, unit, inks.background]);
    if (this.cells && this.cells.rigid && this.cells.model === model && this.painted === painted) {
      Object.assign(this.cells, {moment, palette});
    } else {
      this.painted = painted;
      this.cells = new Cells(new Projection(model, camera, size, unit), moment, palette);
      const [red, green, blue] = [1, 3, 5].map((at) => parseInt(inks.background.slice(at, at + 2), 16));
      this.cells.paint(this.raster, red | green << 8 | blue << 16);
    }
    this.raster.develop(this.cells.inkColours());
    penOf(this.buffer).putImageData(this.raster.image, 0, 0);
  }

  /** @type {(look: Look, chosen: number) => void} Over the cells as they were last painted. */
  paintMarks({inks, unit}, chosen) {
    if (!this.cells) return;
    const {view, moment} = this.cells;
    const [width, height] = view.size.map((side) => Math.round(side * devicePixelRatio));
    if (this.canvas.width !== width || this.canvas.height !== height) Object.assign(this.canvas, {width, height});
    const pen = penOf(this.canvas);
    pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    pen.drawImage(this.buffer, 0, 0, view.size[0], view.size[1]);
    const marks = new Marks(pen, view, unit, inks);
    marks.paintFlow(moment, (spot, slack) =>
      view.model.shape.dimension > 2 && this.raster.depths[this.raster.indexOf(spot)] > spot[2] + slack * view.scale);
    if (moment.overlay) marks.paintOverlay(moment.overlay);
    if (chosen >= 0) marks.ring(this.cells.spot(chosen), Math.max(0.2 * view.cellSize * view.scale / unit, 6), inks.text);
  }

  /**
   * The cell that is seen at a spot, or else the closest within `slack`, or else −1.
   * @type {(spot: Point, slack: number) => number}
   */
  pick(spot, slack) {
    const cells = this.cells;
    const seen = this.raster.owners[this.raster.indexOf(spot)];
    if (!cells || seen >= 0) return cells ? seen : -1;
    let [closest, least] = [-1, slack + 0.6 * cells.view.cellSize * cells.view.scale];
    cells.model.cells.forEach((_, index) => {
      const [x, y] = cells.spot(index);
      const gap = Math.hypot(x - spot[0], y - spot[1]);
      if (gap < least) [closest, least] = [index, gap];
    });
    return closest;
  }
}
