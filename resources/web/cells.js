// Puts a model's solid or disc on each of its cells, with the colours and heights of one moment.

import {clamp, plus} from './camera.js';
import {constants} from './data.js';
import {FIRST_INK, mixed} from './raster.js';
import {Shading, dimmed} from './shading.js';

/** @typedef {import('./data.js').Point} Point */
/** @typedef {import('./data.js').Colour} Colour */

export class Cells {
  /**
   * @param {import('./camera.js').Projection} view
   * @param {import('./data.js').Moment} moment
   * @param {Colour[]} palette
   */
  constructor(view, moment, palette) {
    this.view = view;
    this.model = view.model;
    this.moment = moment;
    this.palette = palette;
    this.shading = new Shading(view);
    this.spokes = view.model.shape.corners.map((corner) => plus(corner, view.model.shape.middle, -1));
    /** Whether time changes only colours, one for each cell. Then the cells are painted once, in inks. */
    this.rigid = view.model.colourSlots === 1 && view.model.heightSlots === 0 && !view.model.solid.vertices.some(({faded}) => faded);
    /** @type {{index: number, light: number}[]} */
    this.inks = [];
  }

  /** @type {(index: number, corner: number) => Colour} */
  colour(index, corner) {
    const slots = this.model.colourSlots;
    return this.palette[this.moment.shades[index * slots + Math.max(corner, 0) % slots]];
  }

  /** @type {(index: number, light: number) => number} What stands for a cell's colour in this light. */
  ink(index, light) {
    return FIRST_INK + this.inks.push({index, light}) - 1;
  }

  /** What the inks stand for at the moment. */
  inkColours() {
    const {inks, palette, moment: {shades}} = this;
    const colours = new Int32Array(inks.length);
    for (let i = 0; i < inks.length; ++i) colours[i] = dimmed(palette[shades[inks[i].index]], inks[i].light);
    return colours;
  }

  /** @type {(index: number, corner: number) => number} */
  height(index, corner) {
    const slots = this.model.heightSlots;
    if (slots === 0) return 0;
    if (corner >= 0) return this.moment.heights[index * slots + corner % slots] / constants.heightSteps;
    return this.spokes.reduce((sum, _, each) => sum + this.height(index, each), 0) / this.spokes.length;
  }

  /** @type {(index: number, corner?: number) => Point} Of a corner, or else of the middle. */
  spot(index, corner = -1) {
    const [x, y, z] = plus(this.model.centres[index], this.spokes[Math.max(corner, 0)], corner < 0 ? 0 : this.view.cellSize);
    return this.view.spot([x, y, z + this.height(index, corner)]);
  }

  /** @type {(index: number, near?: Point) => number} The corner of a cell that is read, or −1 if its value is the whole cell's. */
  cornerOf(index, near = [0, 0]) {
    if (index < 0 || this.model.colourSlots === 1) return -1;
    const gaps = this.spokes.map((_, corner) => Math.hypot(...plus(this.spot(index, corner), [near[0], near[1], 0], -1).slice(0, 2)));
    return gaps.indexOf(Math.min(...gaps));
  }

  /** @type {(raster: import('./raster.js').Raster, background: Colour) => void} */
  paint(raster, background) {
    const {model, view} = this;
    const cellPixels = view.cellSize * view.scale;
    const speck = cellPixels * model.look.girth * Math.min(devicePixelRatio, 2) < constants.smallestFigure ? model.speck : 0;
    const reach = 2 * cellPixels + view.side / 8 + model.graphHeight * view.lift * view.scale;
    raster.clear(background);
    raster.owner = -1;
    if (model.lace) this.paintFloor(raster);
    model.centres.forEach((centre, index) => {
      const [x, y] = view.spot(centre);
      if (Math.min(x, y, view.size[0] - x, view.size[1] - y) < -reach) return;
      raster.owner = index;
      if (model.disc > 0 || speck > 0) this.paintDiscs(raster, index, (model.disc || speck) * view.scale);
      if (model.lace && model.shape.dimension === 1) {
        raster.segment(this.spot(index, 0), this.spot(index, 1), view.side / constants.graphRods, this.colour(index, 0));
        raster.disc(this.spot(index, 1), view.side / constants.graphRods / 2, this.colour(index, 1));
      } else if (speck === 0 || model.lace) {
        this.paintSolid(raster, index, background);
      }
    });
    raster.owner = -1;
    for (const {lines, colour, width, shift} of model.strokes) {
      const nearer = [0, 0, shift * view.scale];
      for (const [from, fromCorner, to, toCorner] of lines)
        raster.segment(plus(this.spot(from, fromCorner), nearer), plus(this.spot(to, toCorner), nearer), Math.max(width * view.side, 0.6), colour);
    }
  }

  /** @type {(raster: import('./raster.js').Raster, index: number, background: Colour) => void} */
  paintSolid(raster, index, background) {
    const {model, shading} = this;
    const {vertices, faces, openings} = model.solid;
    const spots = vertices.map(({offset, corner, raised}) => {
      const [x, y, z] = plus(model.centres[index], offset);
      return this.view.spot([x, y, raised ? z + this.height(index, corner) : z]);
    });
    const colours = vertices.map(({corner, faded}) => mixed(this.colour(index, corner), background, faded ? constants.columnFading : 0));
    const {depth, wall} = shading.onCell(index);
    const own = model.shaded && !model.look.cubes ? clamp(constants.leastOwnFaces + shading.share * constants.ownFacesGrowth, 0, 1) : 1;
    faces.forEach(({corners, normal, lit}, face) => {
      const opening = openings.length > 0 ? openings[index * faces.length + face] : 1;
      const [a, b, c] = corners.map((corner) => spots[corner]);
      if (opening === 0 || (!model.lace && (b[0] - a[0]) * (c[1] - a[1]) >= (c[0] - a[0]) * (b[1] - a[1]))) return;
      const lamp = lit ? shading.onFace(normal) : 1;
      const light = depth * (opening < 1 && model.shaded ? Math.min(lamp, wall) * opening : wall + own * (lamp - wall));
      const ink = this.rigid && this.ink(index, light);
      raster.triangle([a, b, c], corners.map((corner) => ink || dimmed(colours[corner], light)));
    });
  }

  /** @type {(raster: import('./raster.js').Raster, index: number, radius: number) => void} */
  paintDiscs(raster, index, radius) {
    const {model, shading, view} = this;
    const {depth, wall} = shading.onCell(index);
    // A ball is ever smaller and brighter discs, towards the lamp.
    const roundness = model.shaded ? clamp(shading.share * constants.ballGrowth - constants.ballOffset, 0, 1) : 0;
    const layers = roundness > 0 ? Math.trunc(clamp(radius / view.side * constants.ballLayersInAPane, 2, constants.mostBallLayers)) : 1;
    const light = depth * (wall + (1 - wall) * roundness / 2);
    for (let slot = 0; slot < model.colourSlots; ++slot) {
      const spot = this.spot(index, model.colourSlots > 1 ? slot : -1);
      const rim = view.side / 800;
      if (model.rimmed && model.disc > 0) raster.disc(plus(spot, [0, 0, -rim]), radius + rim, model.outline);
      for (let layer = 0; layer < layers; ++layer) {
        const part = layers > 1 ? layer / (layers - 1) : 1;
        const inset = layers > 1 ? constants.ballInset * part * radius : 0;
        const lit = light * (1 - constants.ballRimShade * (1 - part) ** 2);
        raster.disc(plus(spot, [-constants.ballShiftLeft, -constants.ballShiftUp, constants.ballShiftNearer], inset), radius - inset, this.rigid ? this.ink(index, lit) : dimmed(this.colour(index, slot), lit));
      }
    }
  }

  /** @type {(raster: import('./raster.js').Raster) => void} */
  paintFloor(raster) {
    const {model: {floor, shape, look, outline}, view, spokes} = this;
    /** @type {(place: Point, behind: number) => Point} */
    const onFloor = ([x, y], behind) => plus(view.spot([x, y, this.moment.floor]), [0, 0, -view.side / constants.floorGaps - behind]);
    // A plate would hide what hangs under it, so only its rim keeps its depth.
    shape.corners.forEach((corner, i) => {
      if (look.plate) raster.segment(onFloor(corner, 0), onFloor(shape.corners[(i + 1) % 4], 0), view.side / constants.floorRims, outline);
    });
    for (const centre of floor.centres) {
      const spots = spokes.map((spoke) => onFloor(plus(centre, spoke, shape.divisions ** -floor.level), look.plate ? 2 * view.scale : 0));
      if (spots.length === 2) raster.segment(spots[0], spots[1], view.side / constants.floorRods, floor.colour);
      for (let i = 2; i < spots.length; ++i) raster.triangle([spots[0], spots[i - 1], spots[i]], spots.map(() => floor.colour));
    }
  }
}
