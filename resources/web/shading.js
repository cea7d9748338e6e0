// Light and shade follow the camera, so this repeats core/picture/shading.cpp, which explains them.

import {clamp, dot, plus} from './camera.js';
import {constants} from './data.js';

/** @type {(colour: number, light: number) => number} As in core/picture/colour.hpp. */
export function dimmed(colour, light) {
  const red = colour & 255;
  const green = colour >> 8 & 255;
  const blue = colour >> 16;
  const yellow = Math.min(red, green);
  const spared = yellow * yellow / 65536 * clamp((yellow - blue) / 128, 0, 1);
  const loss = 1 - light;
  return red * (1 - loss * (1 - spared * 248 / 256)) + 0.5 | green * (1 - loss * (1 - spared * 184 / 256)) + 0.5 << 8 | blue * light + 0.5 << 16;
}

export class Shading {
  /** @param {import('./camera.js').Projection} view */
  constructor(view) {
    const {shape, shaded, centres, level} = view.model;
    this.view = view;
    this.lamp = plus(plus(plus([0, 0, 0], view.right, constants.lampRight), view.up, constants.lampUp), view.toward, constants.lampToward);
    this.faces = shape.hull.filter(({normal}) => shaded && dot(normal, view.toward) > 1e-6).map(({normal, depths}) => ({
      light: this.onFace(normal),
      behind: depths.map((depth) => (1 - 1 / shape.divisions) * depth / dot(normal, view.toward)),
    }));
    this.share = view.cellSize * view.scale / view.side;
    this.weights = Array.from({length: level}, (_, up) => this.share * shape.divisions ** (up + 1))
      .map((share) => clamp(share * constants.hollowsFrom, 0, 1) * clamp(constants.hollowsUpTo - share, 0, 1));
    this.nearest = centres.reduce((most, centre) => Math.max(most, dot(centre, view.toward)), -Infinity);
  }

  /** @param {import('./data.js').Point} normal */
  onFace(normal) {
    const darkest = this.view.model.look.darkestFace;
    return darkest + (1 - darkest) * clamp(constants.faceContrast * dot(normal, this.lamp) - constants.faceOffset, 0, 1);
  }

  /**
   * What hollows and distance leave, and the light on the wall that a cell lies in.
   * @param {number} index
   */
  onCell(index) {
    const {model, toward, side, scale} = this.view;
    if (!model.shaded) return {depth: 1, wall: 1};
    const {children, divisions} = model.shape;
    const behind = this.faces.map(() => 0);
    let [cell, hollow, wall, votes, vote] = [model.cells[index], 0, 0, 0, 1];
    this.weights.forEach((weight, up) => {
      const letter = cell % children;
      cell = (cell - letter) / children;
      if (weight > 0) vote *= 4;
      this.faces.forEach((face, f) => {
        behind[f] = behind[f] / divisions + face.behind[letter];
        if (behind[f] === 0) [wall, votes] = [wall + vote * face.light, votes + vote];
      });
      const opened = model.cuts.some((cut) => cut[0] === model.level - up && Math.floor(cut[1] / children) === cell);
      hollow += weight * Math.min(...behind) * (opened ? constants.cutOpening : 1) * model.look.hollowWeight;
    });
    const far = clamp((this.nearest - dot(model.centres[index], toward)) * Math.max(1, scale / side) * constants.distanceFading - constants.distanceOffset, 0, 1);
    const closed = Math.min((1 + constants.hollowClosing) * hollow / (1 + constants.hollowClosing * hollow), 1);
    return {depth: (1 - (1 - constants.darkestHollow) * closed) * (1 - (1 - constants.darkestDistance) * far), wall: votes > 0 ? wall / votes : constants.plainWall};
  }
}
