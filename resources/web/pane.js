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

/** @type {(canvas: HTMLCanvasElement, width: number, height: number) => CanvasRenderingContext2D} It is given that size. */
function penOf(canvas, width, height) {
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, {width, height});
  return /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
}

export class Pane {
  /** @param {HTMLElement} parent */
  constructor(parent) {
    this.column = parent.appendChild(make('div', '', '', 'column'));
    this.title = this.column.appendChild(make('div', '', '', 'title'));
    this.box = this.column.appendChild(make('div', '', '', 'pane'));
    // The browser scales the one and lays the other over it, which costs the script nothing.
    this.cellCanvas = this.box.appendChild(document.createElement('canvas'));
    this.markCanvas = this.box.appendChild(document.createElement('canvas'));
    /** @type {{raster: Raster, cells?: Cells, painted: string}[]} The smooth one and the quick one. */
    this.layers = [0, 1].map(() => ({raster: new Raster([1, 1], 1), painted: ''}));
    this.layer = this.layers[0];
    /** @type {unknown[]} What the marks were last painted for. */
    this.marked = [];
  }

  get cells() {
    return this.layer.cells;
  }

  /** @type {(model: import('./data.js').Model, moment: import('./data.js').Moment, look: Look) => void} */
  paintCells(model, moment, {camera, palette, inks, unit, quick}) {
    const size = [this.box.clientWidth, this.box.clientHeight];
    const mostPixels = quick ? 4e5 : 5e6;
    const samples = Math.min(quick ? devicePixelRatio : Math.max(2, devicePixelRatio), Math.sqrt(mostPixels / (size[0] * size[1])));
    const layer = this.layer = this.layers[Number(quick)];
    const [width, height] = size.map((side) => Math.ceil(side * samples) || 1);
    if (layer.raster.image.width !== width || layer.raster.image.height !== height) layer.raster = new Raster(size, samples);
    // All but the model that the raster depends on, if the cells are rigid.
    const painted = JSON.stringify([size, samples, camera, unit, inks.background]);
    if (layer.cells && layer.cells.rigid && layer.cells.model === model && layer.painted === painted) {
      Object.assign(layer.cells, {moment, palette});
    } else {
      layer.painted = painted;
      layer.cells = new Cells(new Projection(model, camera, size, unit), moment, palette);
      const [red, green, blue] = [1, 3, 5].map((at) => parseInt(inks.background.slice(at, at + 2), 16));
      layer.cells.paint(layer.raster, red | green << 8 | blue << 16);
    }
    layer.raster.develop(layer.cells.inkColours());
    penOf(this.cellCanvas, width, height).putImageData(layer.raster.image, 0, 0);
  }

  /** @type {(look: Look, chosen: number, corner: number) => void} Over the cells as they were last painted. */
  paintMarks({inks, unit}, chosen, corner) {
    if (!this.cells) return;
    const {view, moment} = this.cells;
    const {raster} = this.layer;
    const flows = moment.arrows.length + moment.trails.length > 0;
    const marked = [view, flows && moment, chosen, corner, devicePixelRatio, JSON.stringify([moment.overlay, moment.floor, inks])];
    if (marked.every((part, i) => part === this.marked[i])) return;
    this.marked = marked;
    const [width, height] = view.size.map((side) => Math.round(side * devicePixelRatio));
    const pen = penOf(this.markCanvas, width, height);
    pen.resetTransform();
    pen.clearRect(0, 0, width, height);
    pen.scale(devicePixelRatio, devicePixelRatio);
    const marks = new Marks(pen, view, unit, inks, raster);
    marks.paintFlow(moment, (spot, slack) =>
      view.model.shape.dimension > 2 && raster.depths[raster.indexOf(spot)] > spot[2] + slack * view.scale);
    if (moment.overlay) marks.paintOverlay(moment.overlay, moment.floor);
    if (chosen >= 0) marks.ring(this.cells.spot(chosen, corner), Math.max(0.2 * view.cellSize * view.scale / unit, 6), inks.text);
  }

  /**
   * The cell that is seen at a spot, or else the closest within `slack`, or else −1.
   * @type {(spot: Point, slack: number) => number}
   */
  pick(spot, slack) {
    const {cells, raster} = this.layer;
    const seen = raster.owners[raster.indexOf(spot)];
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
