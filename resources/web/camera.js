// The parallel projection of core/picture/projection.cpp.

import {constants} from './data.js';

/** @typedef {import('./data.js').Point} Point */
/** @typedef {import('./data.js').Camera} Camera */

/** @type {(a: Point, b: Point) => number} */
export const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** @type {(a: Point, b: Point, times?: number) => Point} */
export const plus = (a, b, times = 1) => [a[0] + times * b[0], a[1] + times * b[1], a[2] + times * b[2]];

/** @type {(value: number, low: number, high: number) => number} */
export const clamp = (value, low, high) => Math.min(Math.max(value, low), high);

/** A camera aimed at one shape in one pane. Lengths on screen are in CSS pixels. */
export class Projection {
  /**
   * @param {import('./data.js').Model} model
   * @param {Camera} camera
   * @param {number[]} size The pane's width and height.
   * @param {number} unit One pixel of a picture 720 high.
   */
  constructor(model, camera, [width, height], unit) {
    const [left, top, right, bottom] = model.margins.map((margin) => margin * unit);
    const home = model.home;
    const a = (home.azimuth + camera.turn) * Math.PI / 180;
    const e = clamp(home.elevation + camera.tilt, -90, 90) * Math.PI / 180;
    const fit = [width - left - right, height - top - bottom];
    this.model = model;
    this.camera = camera;
    this.size = [width, height];
    this.left = left;
    this.side = Math.min(width, height);
    this.centre = [left + fit[0] / 2, top + fit[1] / 2];
    this.scale = Math.max(Math.min(fit[0] / home.width, fit[1] / home.height), 1) * camera.zoom;
    this.cellSize = model.shape.divisions ** -model.level;
    this.focus = plus(home.focus, camera.pan);
    this.right = [Math.cos(a), Math.sin(a), 0];
    this.up = [-Math.sin(a) * Math.sin(e), Math.cos(a) * Math.sin(e), Math.cos(e)];
    this.toward = [Math.sin(a) * Math.cos(e), -Math.cos(a) * Math.cos(e), Math.sin(e)];
    // A graph gets lower while zooming, and so stays in view.
    this.lift = model.heightSlots > 0 ? 1 / Math.max(1, camera.zoom) : 1;
  }

  /**
   * @param {Point} point
   * @returns {Point} To the right, down, and towards the viewer.
   */
  spot([x, y, z]) {
    const offset = [x - this.focus[0], y - this.focus[1], z * this.lift - this.focus[2]];
    return [this.centre[0] + this.scale * dot(offset, this.right), this.centre[1] - this.scale * dot(offset, this.up),
      this.scale * dot(offset, this.toward)];
  }

  /** @type {(dx: number, dy: number) => Camera} */
  orbited(dx, dy) {
    const degrees = 200 / this.size[1];
    const home = this.model.home.elevation;
    const tilt = clamp(clamp(home + this.camera.tilt, -90, 90) + dy * degrees, -90, 90) - home;
    return {...this.camera, turn: this.camera.turn - dx * degrees, tilt};
  }

  /** @type {(dx: number, dy: number) => Camera} */
  panned(dx, dy) {
    const pan = plus(plus(this.camera.pan, this.up, dy / this.scale), this.right, -dx / this.scale);
    const {farthestPan} = constants;
    return {...this.camera, pan: plus([0, 0, 0], pan, farthestPan / Math.max(Math.hypot(...pan), farthestPan))};
  }

  /**
   * @param {number} factor
   * @param {Point} spot It keeps its place on screen, and later turns pivot at its depth.
   */
  zoomed(factor, [x, y, depth]) {
    const before = this.camera.zoom;
    const {leastZoom, greatestZoom} = constants;
    const zoom = clamp(before * factor, leastZoom, clamp(1 / this.cellSize, before, greatestZoom));
    const part = 1 - before / zoom;
    const {pan} = this.panned(part * (this.centre[0] - x), part * (this.centre[1] - y));
    return {...this.camera, zoom, pan: plus(pan, this.toward, depth / this.scale)};
  }
}
