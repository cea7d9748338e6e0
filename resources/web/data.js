// What the program has put into the page, and how it is unpacked. ui/export/web writes it.

/** @typedef {number[]} Point x, y and z, in the shape's units. */
/** @typedef {number} Colour Red is its lowest byte. */
/** @typedef {{turn: number, tilt: number, zoom: number, pan: Point}} Camera */

/**
 * @typedef {object} Reel What one stage plays, or a scene without stages.
 * @property {{label: string, coarsened: boolean, id: string}[]} levels Or the values of a sweep.
 * @property {string} slider What the levels differ in, such as "Level m".
 * @property {number} level The one to open with.
 * @property {number} frames Those of the timeline. One more is the steady state.
 * @property {boolean} asks Whether a last frame follows those, which waits with the question.
 * @property {?number} opening The frame to open paused at.
 * @property {{label: string, frame: number}[]} marks
 * @property {number} seconds How long the timeline plays.
 * @property {string} whyItEnds Why the run ends before its timeline does, if it does.
 * @property {string} caption
 * @property {Chart} [chart] For the handout.
 * @property {Camera} camera
 */

/**
 * @typedef {Record<string, number> & {walkerInk: string, walkerRimInk: string}} Constants The program's own,
 *   so that the script cannot drift from it. ui/export/web/script_constants.cpp lists them.
 */

/**
 * @typedef {object} Look That of core/picture/look.hpp.
 * @property {boolean} solidCells
 * @property {boolean} plate
 * @property {boolean} cubes
 * @property {number} girth
 * @property {number} darkestFace
 * @property {number} hollowWeight
 * @property {boolean} openwork
 * @property {number} arrowDepth
 */

/**
 * @typedef {object} Settings
 * @property {Reel[]} reels
 * @property {Constants} constants
 */

/**
 * @typedef {object} Shape
 * @property {number} dimension
 * @property {number} children
 * @property {number} divisions
 * @property {Point} middle
 * @property {Point[]} corners
 * @property {{corners: number[], normal: Point, depths: number[]}[]} hull A solid's faces, with how
 *   far each child's fixed point lies behind them.
 */

/**
 * @typedef {object} Solid What is drawn for each cell.
 * @property {{offset: Point, corner: number, raised: boolean, faded: boolean}[]} vertices
 * @property {{corners: number[], normal: Point, lit: boolean}[]} faces
 * @property {number[]} openings For cubes, by cell and face: 0 if hidden, 1 if open, or the light in a hole.
 */

/**
 * @typedef {object} Model One pane, at every time.
 * @property {Shape} shape
 * @property {Look} look
 * @property {{azimuth: number, elevation: number, focus: Point, width: number, height: number}} home
 * @property {number[]} margins Around the shape: left, top, right, bottom.
 * @property {number} level
 * @property {number[]} cells
 * @property {Point[]} centres
 * @property {number[][]} cuts Each a level and a cell.
 * @property {{lines: Point[][], width: number, dashed: boolean}[]} regions What marks hidden cells and materials.
 * @property {number} colourSlots How many a cell has: one, or one at each corner.
 * @property {number} heightSlots The same, or none.
 * @property {number} graphHeight
 * @property {boolean} lace
 * @property {boolean} shaded
 * @property {Solid} solid
 * @property {number} disc A radius, if cells are discs.
 * @property {number} speck A radius, if they become discs when they are small.
 * @property {boolean} rimmed
 * @property {Colour} outline
 * @property {{lines: number[][], colour: Colour, width: number, shift: number}[]} strokes A line is
 *   twice a cell's place in `cells` and its corner, or −1 for its middle.
 * @property {{level: number, centres: Point[], colour: Colour}} floor
 * @property {string} quantity
 * @property {string} meanOf
 */

/** @typedef {{text: string, size: number, ink: string, strong: boolean}} Line */
/** @typedef {{kind: string, place: Point, label: string, ink: string}} Pin */
/** @typedef {{part: number, label: string, fill: string, ink: string, hatch: string, places: Point[]}} Part The lower place is first, and the hatch is its ink, if it has one. */

/**
 * @typedef {object} Overlay
 * @property {Pin[]} pins
 * @property {Part[]} boundary
 * @property {[number, string][]} ticks Of the height axis.
 */

/**
 * @typedef {object} Moment One pane, at one time.
 * @property {number} floor The height of 0.
 * @property {number} arrowLevel
 * @property {Point[][]} arrows
 * @property {number} walkerRadius
 * @property {Point[][]} trails
 * @property {Overlay} [overlay]
 * @property {number} base What is to be added to each value.
 * @property {number} digits How many tell the values apart.
 * @property {Int32Array} values As logarithms: see valueOf().
 * @property {Int32Array} shades Places in the palette.
 * @property {Int32Array} heights In steps: see `heightSteps`.
 */

/**
 * @typedef {object} Legend
 * @property {number} palette
 * @property {number[]} shades At the bar's two ends.
 * @property {string} title
 * @property {string} scale
 * @property {string} blend What the key to the phase or to v is called, if there is one.
 * @property {string[]} endsOfV The labels at the ends of the key to v, if that is the one.
 * @property {string} over
 * @property {string} under
 * @property {string} gauge
 * @property {number[]} window The start and the span of the range, within the run's.
 * @property {[number, string][]} ticks
 */

/** @typedef {{label: string, ticks: [number, string][][]}} PlotAxis Each set of ticks is sparser than the last. */

/**
 * @typedef {object} Curve Its places run from 0 to 1 along both axes.
 * @property {string} name
 * @property {string} ink The name of a colour in the style sheet.
 * @property {string} line The path of an SVG, in which y grows upwards.
 * @property {string} band The same, for what it fills where it swings too finely to be drawn.
 * @property {number[][]} dots
 * @property {string} specks A path of single values, where it swings too often to be followed.
 * @property {boolean} dashed
 * @property {boolean} guide
 */

/** @typedef {{name: string, x: PlotAxis, y: PlotAxis, curves: Curve[], labels: [?number, ?number, string, boolean][], timed: boolean}} Chart */

/** @typedef {Record<'moment' | 'subject' | 'steps' | 'titles' | 'notes', Line[]>} Words */
/** @typedef {{time: ?number, words: Words, legend: Legend, panes: Moment[], chart?: Chart}} Frame */

/**
 * @typedef {object} Level
 * @property {Model[]} models
 * @property {Colour[][]} palettes
 * @property {Frame[]} frames
 * @property {Chart} [chart] Unless each frame has its own.
 * @property {(?number)[]} [markers] For each frame, the place of the upright line in that chart.
 */

/** @param {string} id */
export function element(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @type {Settings} */
export const settings = JSON.parse(element('settings').textContent || '');

export const constants = settings.constants;

/**
 * Undoes ui/export/web/series.cpp.
 * @param {Uint8Array} bytes
 * @param {{at: number}} reader
 * @param {number} rows
 * @param {number} width
 */
function readSeries(bytes, reader, rows, width) {
  const all = new Int32Array((rows + 2) * width);
  let at = reader.at;
  for (let i = 2 * width; i < all.length; ++i) {
    let code = 0;
    let shift = 0;
    do {
      code |= (bytes[at] & 127) << shift;
      shift += 7;
    } while (bytes[at++] >= 128);
    all[i] = ((code >>> 1) ^ -(code & 1)) + 2 * all[i - width] - all[i - 2 * width];
  }
  reader.at = at;
  return (/** @type {number} */ row) => all.subarray((row + 2) * width, (row + 3) * width);
}

/**
 * @param {string} id
 * @returns {Promise<Level>}
 */
export async function unpackLevel(id) {
  const text = atob(element(id).textContent || '');
  const packed = new Uint8Array(text.length);
  for (let i = 0; i < text.length; ++i) packed[i] = text.charCodeAt(i);
  // @ts-ignore: TypeScript 4 does not know this class.
  const inflater = new DecompressionStream('deflate');
  const stream = new Response(new Blob([packed]).stream().pipeThrough(inflater));
  const bytes = new Uint8Array(await stream.arrayBuffer());
  const reader = {at: bytes.indexOf(0) + 1};
  /** @type {Level} */
  const level = JSON.parse(new TextDecoder().decode(bytes.subarray(0, reader.at - 1)));
  level.models.forEach((model, pane) => {
    const [values, shades, heights] = [model.colourSlots, model.colourSlots, model.heightSlots].map(
      (slots) => readSeries(bytes, reader, level.frames.length, slots * model.cells.length));
    level.frames.forEach((frame, row) => {
      Object.assign(frame.panes[pane], {values: values(row), shades: shades(row), heights: heights(row)});
    });
  });
  return level;
}

/** @param {number} code */
export function valueOf(code) {
  return code === 0 ? 0 : Math.sign(code) * Math.exp(Math.abs(code) / 65536 - 750);
}
