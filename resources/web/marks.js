// What is painted over the cells: arrows, walkers, the height axis, the boundary's labels and pins.

import {dot, plus} from './camera.js';
import {constants} from './data.js';
import {Placer, nearestIn} from './placer.js';

/** @typedef {import('./data.js').Point} Point */
/** @typedef {{background: string, plate: string, text: string, muted: string, font: string}} Inks */

/** In a pane with a shorter side than this, in CSS pixels, the boundary's words would cover the cells. */
const CRAMPED = 170;

export class Marks {
  /**
   * @param {CanvasRenderingContext2D} pen It works in CSS pixels.
   * @param {import('./camera.js').Projection} view
   * @param {number} unit One pixel of a picture 720 high.
   * @param {Inks} inks
   * @param {import('./raster.js').Raster} raster The cells, as they are painted.
   */
  constructor(pen, view, unit, inks, raster) {
    this.pen = pen;
    this.view = view;
    this.unit = unit;
    this.inks = inks;
    this.placer = new Placer(raster, view.size, unit);
  }

  /** @type {(points: Point[], ink: string, width: number) => void} Filled, if it has no width. */
  path(points, ink, width) {
    const pen = this.pen;
    pen.beginPath();
    for (const [x, y] of points) pen.lineTo(x, y);
    pen.lineWidth = width * this.unit;
    pen.fillStyle = pen.strokeStyle = ink;
    if (width > 0) pen.stroke();
    else pen.fill();
  }

  /** @type {(centres: Point[], radius: number, ink: string, width?: number) => void} */
  circles(centres, radius, ink, width = 0) {
    const pen = this.pen;
    pen.lineWidth = width * this.unit;
    pen.fillStyle = pen.strokeStyle = ink;
    for (const [x, y] of centres) {
      pen.beginPath();
      pen.arc(x, y, radius * this.unit, 0, 2 * Math.PI);
      if (width > 0) pen.stroke();
      else pen.fill();
    }
  }

  /** @type {(spot: Point, radius: number, ink: string) => void} */
  ring(spot, radius, ink) {
    this.circles([spot], radius, this.inks.background, 5);
    this.circles([spot], radius, ink, 2.4);
  }

  /** @type {(text: string, size: number, weight: number) => number[]} Chooses that type, and gives the size of the text's plate. */
  measure(text, size, weight) {
    const {pen, unit} = this;
    pen.font = `${weight} ${size * unit}px ${this.inks.font}`;
    return [pen.measureText(text).width + 10 * unit, 1.25 * size * unit];
  }

  /** @type {(text: string, ink: string, box: number[]) => void} On a plate in the middle of the box, in the type last measured. */
  write(text, ink, [left, top, right, bottom]) {
    const {pen, unit} = this;
    const width = pen.measureText(text).width;
    pen.fillStyle = this.inks.plate;
    pen.fillRect((left + right - width) / 2 - 5 * unit, top, width + 10 * unit, bottom - top);
    pen.fillStyle = ink;
    pen.fillText(text, (left + right - width) / 2, top + 0.784 * (bottom - top));
  }

  /** @type {(wish: Parameters<Placer['place']>[0], ink: string) => number[]} Finds a label's box, and draws a line to it if it is far off. */
  place(wish, ink) {
    const box = this.placer.place(wish);
    const [x, y] = wish.anchor;
    const [toX, toY] = nearestIn(box, wish.anchor);
    const length = Math.hypot(toX - x, toY - y);
    if (length < wish.gap + 9 * this.unit) return box;
    const ends = [Math.max(wish.gap - 5 * this.unit, 0) / length, 1].map((part) => plus([x, y, 0], [toX - x, toY - y, 0], part));
    this.path(ends, this.inks.background, 3.5);
    this.path(ends, ink, 1.3);
    return box;
  }

  /** @type {(moment: import('./data.js').Moment, isHidden: (spot: Point, slack: number) => boolean) => void} */
  paintFlow({arrows, arrowLevel, trails, walkerRadius: radius}, isHidden) {
    const {view, unit, inks, pen} = this;
    const shape = view.model.shape;
    const paths = trails.map((trail) => trail.map((place) => view.spot(place))).filter((path) => !isHidden(path[0], 2 * view.cellSize));
    pen.globalAlpha = 0.6;
    const [light, dark] = [constants.walkerInk, constants.walkerRimInk];
    for (const path of paths) this.path(path, light, constants.trailWidth * radius);
    pen.globalAlpha = 1;
    this.circles(paths.map((path) => path[0]), constants.walkerRim * radius, dark);
    this.circles(paths.map((path) => path[0]), radius, light);

    // Zooming brings no finer arrows, so they stop growing.
    const cell = shape.divisions ** -arrowLevel;
    const shrink = Math.min(1, view.side / 4 / (cell * view.scale), 1.5 / view.camera.zoom ** 0.5);
    for (const [tail, head] of [...arrows].reverse()) {
      const way = plus(head, tail, -1);
      const [from, to] = [-1, 1].map((end) => view.spot(plus(tail, way, (1 + end * shrink) / 2)));
      const size = Math.hypot(to[0] - from[0], to[1] - from[1]);
      if (size < 2 * unit || isHidden(view.spot(plus(tail, way, 0.5)), cell * view.model.look.arrowDepth)) continue;
      const width = Math.min(Math.hypot(...way) * shrink * view.scale / constants.arrowLength, constants.widestArrow * unit);
      const [dx, dy] = [(to[0] - from[0]) / size, (to[1] - from[1]) / size];
      for (const grow of [constants.arrowRim * unit, 0]) {
        const neck = size - Math.min(constants.arrowHead * width, constants.longestArrowHead * size) - grow;
        const half = [[-grow, width / 2 + grow], [neck, width / 2 + grow], [neck, constants.arrowBarb * width + 1.7 * grow], [size + 2 * grow, 0]];
        const outline = [...half, ...half.map(([along, across]) => [along, -across]).reverse()];
        this.path(outline.map(([along, across]) => [from[0] + along * dx - across * dy, from[1] + along * dy + across * dx]),
          grow > 0 ? inks.background : inks.text, 0);
      }
    }
  }

  /** @type {(floor: number) => void} As in ui/render/pane_marks.cpp. */
  paintRegions(floor) {
    const {view, pen, inks} = this;
    for (const {lines, width, dashed} of view.model.regions) {
      const seen = lines.map((line) => line.map((place) => view.spot(plus(place, [0, 0, floor]))));
      pen.setLineDash(dashed ? [constants.dash * this.unit] : []);
      for (const line of seen) this.path(line, inks.background, width + constants.regionRim);
      for (const line of seen) this.path(line, inks.text, width);
    }
    pen.setLineDash([]);
  }

  /** @type {(overlay: import('./data.js').Overlay, floor: number) => void} */
  paintOverlay({ticks, boundary, pins}, floor) {
    this.paintRegions(floor);
    if (ticks.length > 0) this.paintAxis(ticks);
    // The boundary keeps its place when pins come and go, or move with a graph.
    for (const part of boundary) this.paintBoundary(part);
    const seen = pins.filter(({place}) => this.isInside(this.view.spot(place)));
    for (const pin of seen) this.placer.takePin(this.centreOf(pin));
    for (const pin of seen) this.paintLabel(pin);
    for (const pin of seen) this.paintPin(pin);
  }

  /** @type {(spot: Point) => boolean} */
  isInside([x, y]) {
    return x >= 0 && y >= 0 && x < this.view.size[0] && y < this.view.size[1];
  }

  /** @type {(ticks: [number, string][]) => void} It stands on the leftmost corner. */
  paintAxis(ticks) {
    const {view, unit, inks} = this;
    const corner = view.model.shape.corners.map((each) => view.spot(each)).sort((a, b) => a[0] - b[0])[0];
    const [x, foot] = this.isInside(corner) ? [Math.max(corner[0], view.left), corner[1]] : [view.left, 0.8 * view.size[1]];
    const heightOf = (/** @type {number} */ z) => foot - z * view.lift * view.scale * view.up[2];
    const top = heightOf(view.model.graphHeight);
    if (foot - top < 42 * unit) return;
    this.path([[x, foot], [x, top]], inks.muted, 1.5);
    /** @type {(text: string, size: number[], ink: string, at: number[]) => void} */
    const writeAt = (text, size, ink, at) => {
      const box = this.placer.boxAt(at, size);
      this.write(text, ink, box);
      this.placer.taken.push([box[0], box[1], box[2], box[3] - 3 * unit]); // A corner's label may come close under its tick.
    };
    let last = Infinity;
    for (const [z, label] of ticks) {
      if (last - heightOf(z) < 19 * unit) continue;
      last = heightOf(z);
      const size = this.measure(label, 17, 400);
      writeAt(label, size, inks.muted, [x - 5 * unit - size[0], last - size[1] / 2]);
      this.path([[x, last], [x - 5 * unit, last]], inks.muted, 1.5);
    }
    const size = this.measure(view.model.quantity, 20, 500);
    writeAt(view.model.quantity, size, inks.text, [x - size[0] / 2, top - 11 * unit - size[1]]);
    this.placer.taken.push([x, top, x + 1, foot]);
  }

  /**
   * A strip or a tag with the part's words, as in ui/render/boundary_painter.cpp.
   * @type {(part: import('./data.js').Part, middle: Point, length: number, angle: number) => void}
   */
  paintBar({label, fill, ink, hatch}, [x, y], length, angle) {
    const {pen, unit} = this;
    const [half, text] = [constants.stripWidth / 2 * unit, pen.measureText(label).width];
    pen.save();
    pen.translate(x, y);
    pen.rotate(angle);
    pen.beginPath();
    pen.rect(-length / 2, -half, length, 2 * half);
    pen.clip();
    pen.fillStyle = fill;
    pen.fill();
    for (let at = -length / 2; hatch && at < length / 2 + 2 * half; at += constants.hatchPitch * unit) this.path([[at, -half], [at - 2 * half, half]], hatch, 1.5);
    pen.fillStyle = fill;
    if (label) pen.fillRect(-text / 2 - 5 * unit, -half, text + 10 * unit, 2 * half);
    if (hatch) pen.strokeRect(-length / 2, -half, length, 2 * half);
    pen.fillStyle = ink;
    pen.fillText(label, -text / 2, 6.5 * unit);
    pen.restore();
  }

  /** @param {import('./data.js').Part} whole */
  paintBoundary(whole) {
    const {view, unit, pen} = this;
    const {shape, look, heightSlots, disc} = view.model;
    // The hatch alone then says that a corner is insulated.
    const brief = whole.hatch && !look.solidCells && Math.min(view.scale, view.side) < CRAMPED;
    const shown = brief ? {...whole, label: whole.label.split(' ')[0]} : whole;
    const {part, label, hatch, places} = shown;
    const solid = shape.dimension > 2;
    const [dx, dy] = plus(view.spot(solid ? places[0] : [places[0][0], places[0][1], 0]), view.spot(shape.middle), -1);
    // On a cube, the far ninth of a face is named.
    const walled = look.cubes && !look.openwork;
    const away = plus(places[0], shape.middle, -1).map((out, axis) => (walled && Math.abs(out) < 0.25 ? -Math.sign(view.toward[axis]) / 3 : 0));
    const tip = view.spot(plus(places[dy < -1 ? 1 : 0], away));
    const seen = look.solidCells ? dot(plus(places[0], shape.middle, -1), view.toward) >= 0.1
      : shape.hull.some((face) => face.corners.includes(part) && dot(face.normal, view.toward) > -1e-6);
    if ((solid && !seen && !look.openwork) || !this.isInside(tip)) return;
    pen.font = `500 ${constants.stripType * unit}px ${this.inks.font}`;
    const width = pen.measureText(label).width + (hatch ? constants.hatchedPadding : constants.stripPadding) * unit;
    if (look.plate && heightSlots === 0) {
      const out = plus(places[0], shape.middle, -1);
      const [ax, ay] = plus(view.spot(plus(shape.middle, [out[1], -out[0], 0])), view.spot(shape.middle), -1);
      const reach = Math.hypot(ax, ay);
      if (reach < 1) return;
      const angle = Math.abs(ax) < 1e-3 * reach ? -Math.PI / 2 : Math.atan(ay / ax);
      const middle = plus(tip, [ay, -ax, 0], Math.sign(ay * dx - ax * dy) * 15 * unit / reach);
      // The box around a slanting strip would hold cells too.
      const [wide, tall] = [[reach, 0], [0, reach]][Number(Math.abs(angle) > 1)].map((half) => half || constants.stripWidth / 2 * unit);
      if (Math.abs(Math.sin(2 * angle)) < 0.03) this.placer.taken.push([middle[0] - wide, middle[1] - tall, middle[0] + wide, middle[1] + tall]);
      return this.paintBar(2 * reach > width ? shown : {...shown, label: ''}, middle, Math.min(2 * reach, 4 * Math.max(...view.size)), angle);
    }
    if (walled && width > 0.4 * view.side) return; // It would cover much of so small a picture.
    const sided = look.solidCells && (dx !== 0 || dy !== 0);
    const gap = walled ? 0 : 7 * unit + (shape.dimension === 1 && heightSlots === 0 ? Math.max(disc * view.scale, 24 * unit) : this.vertexRadius());
    const towards = sided ? [dx, dy] : [0, dy < -1 && shape.dimension > 1 ? -1 : 1];
    const [left, top, right, bottom] = this.place({size: [width, constants.stripWidth * unit], anchor: tip, towards, gap, onCells: walled}, this.inks.text);
    this.paintBar(shown, [(left + right) / 2, (top + bottom) / 2], width, 0);
  }

  /** @type {(pin: import('./data.js').Pin) => Point} The arrowhead of a vertex hangs under it, and under its dot. */
  centreOf({kind, place}) {
    return plus(this.view.spot(place), [0, kind === 'vertex' ? 8 * this.unit + this.vertexRadius() : 0, 0]);
  }

  /** Of the dots, if they stand on the vertices. */
  vertexRadius() {
    const {model, scale} = this.view;
    return model.colourSlots > 1 ? model.disc * scale : 0;
  }

  /** @param {import('./data.js').Pin} pin */
  paintLabel(pin) {
    const {kind, label, ink} = pin;
    if (!label) return;
    // A value gets more room than it needs, so that its label keeps still while the digits change.
    const least = /^P\d+ =/.test(label) ? this.measure('P0 = 0.0000', constants.pinType, 600)[0] : 0;
    const [width, height] = this.measure(label, constants.pinType, 600);
    this.write(label, ink, this.place({size: [Math.max(width, least), height], anchor: this.centreOf(pin), towards: [0, kind === 'vertex' ? 1 : -1], gap: 15 * this.unit}, ink));
  }

  /** @param {import('./data.js').Pin} pin */
  paintPin(pin) {
    const {kind, ink} = pin;
    const spot = this.centreOf(pin);
    const at = (/** @type {number[]} */ [x, y]) => plus(spot, [x, y, 0], this.unit);
    if (kind === 'ring') {
      this.ring(spot, constants.ringRadius, ink);
    } else if (kind === 'removed' || kind === 'material') {
      const arm = kind === 'removed' ? constants.crossArm : 2;
      for (const rim of [3, 0])
        for (const slant of [arm, -arm]) this.path([[-arm, -slant], [arm, slant]].map(at), rim > 0 ? this.inks.background : ink, 2.6 + rim);
    } else if (kind === 'vertex') {
      this.path([[0, -7], [8, 8], [-8, 8]].map(at), this.inks.background, 0);
      this.path([[0, -5], [6, 6], [-6, 6]].map(at), ink, 0);
    } else {
      this.circles([spot], constants.pinRadius + 2, this.inks.background);
      this.circles([spot], constants.pinRadius, ink);
      this.path([[-5, 0], [5, 0]].map(at), this.inks.background, 2.4);
      if (kind === 'heater') this.path([[0, -5], [0, 5]].map(at), this.inks.background, 2.4);
    }
  }
}
