// Finds room for a pane's labels, as ui/render/label_placer.cpp does.

import {clamp} from './camera.js';

/** @typedef {number[]} Box Its left, top, right and bottom. */

// Costs are lengths in units: how much further off a label would rather stand than do that.
const OF_A_TURN = 3;
const OF_A_CROSSING = 120;
const OF_CELLS = 400;
const OF_A_LABEL = 1e5;
const DIRECTIONS = 16;

/** @type {(box: Box, spot: number[]) => number[]} */
export const nearestIn = ([left, top, right, bottom], [x, y]) => [clamp(x, left, right), clamp(y, top, bottom)];

export class Placer {
  /**
   * @param {import('./raster.js').Raster} raster
   * @param {number[]} size The pane's.
   * @param {number} unit
   */
  constructor(raster, size, unit) {
    this.raster = raster;
    this.size = size;
    this.unit = unit;
    /** @type {Box[]} */
    this.taken = [];
    /** @type {number[][]} */
    this.pins = [];
  }

  /** @param {number[]} centre A label keeps further from this pin than from its own anchor, if it can. */
  takePin([x, y]) {
    const reach = 11 * this.unit;
    this.taken.push([x - reach, y - reach, x + reach, y + reach]);
    this.pins.push([x, y]);
  }

  /** @type {(corner: number[], size: number[]) => Box} Moved into the pane. */
  boxAt([x, y], [width, height]) {
    const [left, top] = [clamp(x, 3 * this.unit, this.size[0] - 3 * this.unit - width), clamp(y, 0, this.size[1] - height)];
    return [left, top, left + width, top + height];
  }

  /** @type {(box: Box) => boolean} */
  isTaken([left, top, right, bottom]) {
    return this.taken.some((box) => left < box[2] && right > box[0] && top < box[3] && bottom > box[1]);
  }

  /** @type {(box: Box) => boolean} */
  standsOnCells([left, top, right, bottom]) {
    const {raster, unit} = this;
    for (let y = top + 2 * unit; y < bottom - unit; y += 3 * unit) {
      for (let x = left + 2 * unit; x < right - unit; x += 3 * unit)
        if (raster.owners[raster.indexOf([x, y, 0])] >= 0) return true;
    }
    return false;
  }

  /** @type {(anchor: number[], label: Box) => boolean} Whether the line between them would run through another mark. */
  isCrossed([x, y], label) {
    const [toX, toY] = nearestIn(label, [x, y]);
    const steps = Math.hypot(toX - x, toY - y) / (4 * this.unit);
    const holds = (/** @type {Box} */ box, /** @type {number} */ part) => {
      const spot = [x + part * (toX - x), y + part * (toY - y)];
      return nearestIn(box, spot).every((along, axis) => along === spot[axis]);
    };
    return this.taken.some((box) => {
      for (let step = 1; step < steps - 1 && !holds(box, 0); ++step) if (holds(box, step / steps)) return true;
      return false;
    });
  }

  /**
   * Takes a box of that size, at least `gap` from the anchor: clear of all before it and, if there is such a place, of the cells.
   * `towards` is the side that is preferred, and a label that is `onCells` is about those under it.
   * @type {(wish: {size: number[], anchor: number[], towards: number[], gap: number, onCells?: boolean}) => Box}
   */
  place({size, anchor, towards, gap, onCells}) {
    let [best, least] = [this.boxAt(anchor, size), Infinity];
    for (let further = 0; further < Math.min(least, 2 * OF_CELLS); further += 6 + further / 5) {
      for (let i = 0; i < DIRECTIONS; ++i) {
        const turn = Math.ceil(i / 2);
        let cost = further + OF_A_TURN * turn;
        if (cost >= least) break;
        const angle = Math.atan2(towards[1], towards[0]) + (i % 2 === 0 ? turn : -turn) * 2 * Math.PI / DIRECTIONS;
        const way = [Math.cos(angle), Math.sin(angle)];
        const distance = gap + further * this.unit;
        const outside = distance > 0 ? 1 / Math.max(...way.map(Math.abs)) : 0;
        const box = this.boxAt(way.map((along, axis) => anchor[axis] + along * distance + (along * outside - 1) * size[axis] / 2), size);
        if (this.isTaken(box)) cost += OF_A_LABEL;
        if (cost < least && !onCells && this.standsOnCells(box)) cost += OF_CELLS;
        if (cost < least && this.isCrossed(anchor, box)) cost += OF_A_CROSSING;
        const from = (/** @type {number[]} */ spot) => Math.hypot(...nearestIn(box, spot).map((along, axis) => along - spot[axis]));
        if (this.pins.some((pin) => (pin[0] !== anchor[0] || pin[1] !== anchor[1]) && from(pin) < from(anchor) + 5 * this.unit)) cost += OF_A_CROSSING;
        if (cost < least) [best, least] = [box, cost];
      }
    }
    this.taken.push(best);
    return best;
  }
}
