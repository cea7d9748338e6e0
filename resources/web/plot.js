// Draws a chart that the program has measured and placed, and a line that follows the playhead.

import {fill, make} from './words.js';

/** @typedef {import('./data.js').Chart} Chart */

/** @type {(tag: string, attributes: Record<string, string | number>, text?: string) => SVGElement} */
function drawn(tag, attributes, text = '') {
  const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.textContent = text;
  return made;
}

/** @type {(axis: import('./data.js').PlotAxis, gap: (label: string) => number) => [number, string][]} The densest that leave room. */
function ticksOf({ticks}, gap) {
  const fits = (/** @type {[number, string][]} */ set) => set.every(([place, label], i) =>
    i === 0 || Math.abs(place - set[i - 1][0]) >= (gap(label) + gap(set[i - 1][1])) / 2);
  return ticks.find(fits) || ticks[ticks.length - 1];
}

/** @type {(curve: import('./data.js').Curve, type: number) => SVGElement[]} In a square from 0 to 1. */
function curveParts({ink, line, band, dots, specks, dashed, guide}, type) {
  const colour = `var(--${ink})`;
  /** @type {(d: string, width: number, more: string) => SVGElement} */
  const stroke = (d, width, more) => drawn('path', {
    d, 'vector-effect': 'non-scaling-stroke', 'style': `fill:none;stroke:${colour};stroke-width:${width * type}px;stroke-linejoin:round;${more}`});
  return [
    drawn('path', {d: band, style: `fill:${colour};opacity:0.35`}),
    stroke(line, guide ? 0.11 : 0.16, dashed ? `stroke-dasharray:${type / 2} ${type / 4}` : ''),
    stroke(dots.map(([x, y]) => `M${x} ${y}h1e-5`).join(''), 0.55, 'stroke-linecap:round'),
    stroke(specks, 0.16, 'stroke-linecap:round'),
  ];
}

export class Plot {
  /** @param {HTMLElement} figure */
  constructor(figure) {
    this.figure = figure;
    this.graph = make('div', '', '', 'graph');
    this.marker = drawn('path', {});
    /** @type {Chart | undefined} */
    this.chart = undefined;
    /** Where the places 0 and 1 of the horizontal axis are. */
    this.span = [0, 1];
  }

  /**
   * @param {Chart} chart
   * @param {number[]} [size] The width, the height and that of the type, for a figure that is not laid out.
   */
  draw(chart, size) {
    this.chart = chart;
    const key = make('div', '', '', 'key');
    key.append(...chart.curves.map(({name, ink, line, dots, dashed}) =>
      make('span', name, `--ink:var(--${ink});--dash:${!line ? 'none' : dashed ? 'dashed' : 'solid'}`, dots.length > 0 ? 'dotted' : '')));
    fill(this.figure, [make('figcaption', chart.name), this.graph, key]);
    const [width, height, type] = size || [this.graph.clientWidth, this.graph.clientHeight, parseFloat(getComputedStyle(this.figure).fontSize)];

    const widthOf = (/** @type {string} */ label) => 0.62 * type * label.length;
    const [top, tall] = [0.3 * type, Math.max(height - 3.1 * type, 1)];
    const yTicks = ticksOf(chart.y, () => 1.3 * type / tall);
    const left = 1.9 * type + Math.max(...yTicks.map(([, label]) => widthOf(label)), 0);
    const wide = Math.max(width - left - type, 1);
    const margin = 0.03;
    const xOf = (/** @type {number} */ place) => left + wide * (place + margin) / (1 + 2 * margin);
    const yOf = (/** @type {number} */ place) => top + tall * (1 + margin - place) / (1 + 2 * margin);
    this.span = [xOf(0), xOf(1)];

    /** @type {(d: string, ink: string) => SVGElement} */
    const rule = (d, ink) => drawn('path', {d, style: `fill:none;stroke:var(--${ink})`});
    /** @type {(text: string, room: number, place: Record<string, string | number>) => SVGElement} */
    const title = (text, room, place) => drawn('text', {...place, 'text-anchor': 'middle', 'font-size': type * Math.min(1, 1.15 * room / widthOf(text))}, text);
    const svg = drawn('svg', {'viewBox': `0 0 ${width} ${height}`, 'font-size': type, 'role': 'img', 'aria-label': [chart.name, chart.y.label, chart.x.label].join('; ')});
    for (const [place, label] of ticksOf(chart.x, (each) => (widthOf(each) + type / 2) / wide))
      svg.append(rule(`M${xOf(place)} ${top}v${tall}`, 'line'), drawn('text', {'x': Math.min(xOf(place), width - widthOf(label) / 2), 'y': top + tall + 1.2 * type, 'text-anchor': 'middle'}, label));
    for (const [place, label] of yTicks)
      svg.append(rule(`M${left} ${yOf(place)}h${wide}`, 'line'), drawn('text', {'x': left - 0.4 * type, 'y': yOf(place) + 0.35 * type, 'text-anchor': 'end'}, label));

    // An inner picture clips the curves.
    const inside = drawn('svg', {x: left, y: top, width: wide, height: tall, preserveAspectRatio: 'none', viewBox: [-margin, -1 - margin, 1 + 2 * margin, 1 + 2 * margin].join(' ')});
    inside.appendChild(drawn('g', {transform: 'scale(1 -1)'})).append(...chart.curves.flatMap((curve) => curveParts(curve, type)));
    this.marker = drawn('path', {class: 'marker', d: `M0 ${top}v${tall}`, style: `stroke:var(--danger);stroke-width:${0.15 * type}px`, visibility: 'hidden'});
    svg.append(rule(`M${left} ${top}v${tall}h${wide}`, 'muted'), inside, this.marker,
      title(chart.x.label, wide, {x: left + wide / 2, y: height - 0.35 * type}),
      title(chart.y.label, height, {transform: `translate(${type} ${height / 2}) rotate(-90)`}));
    /** @type {number[][]} */
    const taken = [];
    for (const [across, up, label, beside] of chart.labels) {
      if (across === null || up === null) continue;
      const side = !beside ? 0 : xOf(across) + widthOf(label) + 0.4 * type > width ? -1 : 1;
      const [x, y] = [xOf(across) + side * (widthOf(label) / 2 + 0.4 * type), yOf(up) + type * (beside ? 0.35 - 0.4 * side : -0.55)];
      if (taken.some((other) => Math.abs(other[0] - x) < widthOf(label) && Math.abs(other[1] - y) < 1.1 * type)) continue;
      taken.push([x, y]);
      svg.append(drawn('text', {x, y, 'text-anchor': 'middle', 'style': `font-weight:600;paint-order:stroke;stroke:var(--background);stroke-width:${0.4 * type}px`}, label));
    }
    fill(this.graph, [svg]);
  }

  /** @param {?number} place */
  mark(place) {
    this.marker.setAttribute('visibility', place === null || place < 0 || place > 1 ? 'hidden' : 'inherit');
    this.marker.setAttribute('transform', `translate(${this.span[0] + (place || 0) * (this.span[1] - this.span[0])})`);
  }

  /** @param {number} x In the browser's window. */
  placeOf(x) {
    return (x - this.graph.getBoundingClientRect().left - this.span[0]) / (this.span[1] - this.span[0]);
  }
}
