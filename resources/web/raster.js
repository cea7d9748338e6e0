// Discs and triangles with a depth test. It needs no WebGL, which school machines often lack.

/** @typedef {import('./data.js').Point} Point */
/** @typedef {import('./data.js').Colour} Colour */

const OPAQUE = 255 << 24;

/** A pixel holds a colour, or this plus the number of an ink, whose colour is told only later. */
export const FIRST_INK = 1 << 24;

/** @type {(a: Colour, b: Colour, part: number) => Colour} */
export function mixed(a, b, part) {
  const share = Math.trunc(part * 256);
  const blend = (/** @type {number} */ mask) => ((a & mask) * (256 - share) + (b & mask) * share + (mask & 0x10101) * 128) >>> 8 & mask;
  return blend(0xff00ff) | blend(0xff00);
}

export class Raster {
  /**
   * @param {number[]} size In CSS pixels, as are all spots.
   * @param {number} samples How many of its own pixels lie along one of those.
   */
  constructor([width, height], samples) {
    this.samples = samples;
    this.image = new ImageData(Math.ceil(width * samples) || 1, Math.ceil(height * samples) || 1);
    this.pixels = new Int32Array(this.image.width * this.image.height);
    this.depths = new Float32Array(this.pixels.length);
    /** The cell that each pixel shows, or −1. */
    this.owners = new Int16Array(this.pixels.length);
    this.owner = -1;
  }

  /** @param {Colour} background */
  clear(background) {
    this.pixels.fill(background);
    this.depths.fill(-Infinity);
    this.owners.fill(-1);
  }

  /** @param {Int32Array} inks Makes the image, with these colours for the inks. */
  develop(inks) {
    const {pixels} = this;
    const image = new Int32Array(this.image.data.buffer);
    for (let i = 0; i < pixels.length; ++i) image[i] = (pixels[i] < FIRST_INK ? pixels[i] : inks[pixels[i] - FIRST_INK]) | OPAQUE;
  }

  /** @type {(spot: Point) => number} The number of its pixel, or −1. */
  indexOf([x, y]) {
    const [column, row] = [Math.floor(x * this.samples), Math.floor(y * this.samples)];
    const {width, height} = this.image;
    return column >= 0 && column < width && row >= 0 && row < height ? row * width + column : -1;
  }

  /**
   * Fills the pixels of a row whose middles lie between two places. At x the depth is z + slope x.
   * @type {(row: number, from: number, to: number, z: number, slope: number, colour: Colour | ((x: number) => Colour)) => void}
   */
  span(row, from, to, z, slope, colour) {
    const {pixels, depths, owners, owner} = this;
    const start = row * this.image.width;
    const end = Math.min(Math.round(to), this.image.width);
    for (let x = Math.max(Math.round(from), 0); x < end; ++x) {
      const depth = Math.fround(z + slope * (x + 0.5));
      if (depth < depths[start + x]) continue;
      depths[start + x] = depth;
      pixels[start + x] = typeof colour === 'number' ? colour : colour(x + 0.5);
      owners[start + x] = owner;
    }
  }

  /** @type {(centre: Point, radius: number, colour: Colour) => void} */
  disc(centre, radius, colour) {
    const [x, y, r] = [centre[0] * this.samples, centre[1] * this.samples, radius * this.samples];
    const last = Math.min(Math.round(y + r), this.image.height);
    for (let row = Math.max(Math.round(y - r), 0); row < last; ++row) {
      const half = Math.sqrt(r * r - (row + 0.5 - y) ** 2);
      this.span(row, x - half, x + half, centre[2], 0, colour);
    }
  }

  /** @type {(corners: Point[], colours: Colour[]) => void} */
  triangle([a, b, c], [first, second, third]) {
    const s = this.samples;
    const [ax, ay, ux, uy, vx, vy] = [a[0] * s, a[1] * s, (b[0] - a[0]) * s, (b[1] - a[1]) * s, (c[0] - a[0]) * s, (c[1] - a[1]) * s];
    const area = ux * vy - vx * uy;
    if (Math.abs(area) < 1e-9) return;
    // The weights of b and c grow by so much with each pixel to the right.
    const [bSlope, cSlope] = [vy / area, -uy / area];
    const slope = bSlope * (b[2] - a[2]) + cSlope * (c[2] - a[2]);
    const plain = first === second && first === third;
    const last = Math.min(Math.round(ay + Math.max(0, uy, vy)), this.image.height);
    for (let row = Math.max(Math.round(ay + Math.min(0, uy, vy)), 0); row < last; ++row) {
      const dy = row + 0.5 - ay;
      const bAtLeft = -vx * dy / area - bSlope * ax;
      const cAtLeft = ux * dy / area - cSlope * ax;
      let [from, to] = [-Infinity, Infinity];
      for (let side = 0; side < 3; ++side) {
        const rate = side === 0 ? bSlope : side === 1 ? cSlope : -bSlope - cSlope;
        const zero = (side === 0 ? -bAtLeft : side === 1 ? -cAtLeft : bAtLeft + cAtLeft - 1) / rate;
        // A hair wider, so that rounding leaves no gap between neighbours.
        if (rate > 1e-12) from = Math.max(from, zero - 1e-3);
        if (rate < -1e-12) to = Math.min(to, zero + 1e-3);
      }
      this.span(row, from, to, a[2] + bAtLeft * (b[2] - a[2]) + cAtLeft * (c[2] - a[2]), slope, plain ? first : (x) => {
        const [ofB, ofC] = [Math.max(bAtLeft + bSlope * x, 1e-9), Math.max(cAtLeft + cSlope * x, 0)];
        return mixed(first, mixed(second, third, ofC / (ofB + ofC)), Math.min(ofB + ofC, 1));
      });
    }
  }

  /** @type {(from: Point, to: Point, width: number, colour: Colour) => void} */
  segment(from, to, width, colour) {
    const half = width / 2 / Math.hypot(to[0] - from[0], to[1] - from[1]);
    if (!isFinite(half)) return;
    const [dx, dy] = [half * (to[1] - from[1]), half * (from[0] - to[0])];
    const [a, b, c, d] = [from, to].flatMap(([x, y, z]) => [[x - dx, y - dy, z], [x + dx, y + dy, z]]);
    this.triangle([a, b, c], [colour, colour, colour]);
    this.triangle([c, b, d], [colour, colour, colour]);
  }
}
