// The text of the picture, as elements that a screen reader and a search can find.

import {constants, valueOf} from './data.js';

/** @type {(tag: string, text: string, style?: string, className?: string) => HTMLElement} */
export function make(tag, text, style = '', className = '') {
  const made = Object.assign(document.createElement(tag), {textContent: text, className});
  made.style.cssText = style;
  return made;
}

/** @type {(box: Element, children: Element[]) => void} */
export function fill(box, children) {
  box.textContent = '';
  box.append(...children);
}

/** @param {import('./data.js').Colour} colour */
const css = (colour) => `rgb(${colour & 255},${colour >> 8 & 255},${colour >> 16})`;

/** @type {(box: HTMLElement, lines: import('./data.js').Line[]) => void} */
export function showLines(box, lines) {
  const shown = JSON.stringify(lines);
  if (box.dataset.lines === shown) return;
  box.dataset.lines = shown;
  fill(box, lines.map(({text, size, ink, strong}) => {
    const line = make('div', '', `font-size:calc(${size}*var(--unit));color:${ink};font-weight:${strong ? 600 : 400}`);
    // A line does not break between a letter and its value.
    line.append(...text.split(/(\S+ = \S+)/).map((part, i) => make('span', part, i % 2 ? 'white-space:nowrap' : '')));
    return line;
  }));
}

/** @type {(title: string, palette: import('./data.js').Colour[]) => HTMLElement} The phase is 0 on the right, and grows anticlockwise. */
function phaseRing(title, palette) {
  const {firstBlendShade, hues, brightnesses, ringBrightness} = constants;
  const stops = Array.from({length: hues + 1}, (_, i) => css(palette[firstBlendShade + (hues - i) % hues * brightnesses + ringBrightness]));
  const ring = make('div', '', '', 'ring');
  ring.append(make('div', title), make('span', 'π'), make('i', '', `--stops:${stops.join()}`), make('span', '0'));
  return ring;
}

/** @type {(title: string, ends: string[], palette: import('./data.js').Colour[]) => HTMLElement} The greys that stand for v. */
function brightnessKey(title, [low, high], palette) {
  const {firstBlendShade, hues, brightnesses} = constants;
  const stops = Array.from({length: brightnesses}, (_, i) => css(palette[firstBlendShade + hues / 2 * brightnesses + i]));
  const key = make('div', '', '', 'ring');
  key.append(make('div', title), make('span', low), make('b', '', `--stops:${stops.join()}`), make('span', high));
  return key;
}

/**
 * @param {HTMLElement} box
 * @param {import('./data.js').Legend} legend
 * @param {import('./data.js').Colour[]} palette
 * @param {number} mostTicks
 */
export function showLegend(box, legend, palette, mostTicks) {
  const [low, high] = legend.shades;
  const stops = Array.from({length: 33}, (_, i) => css(palette[Math.round(low + (high - low) * i / 32)]));
  const bar = make('div', '', `--stops:${stops.join()}`, 'bar');
  const stride = Math.ceil(legend.ticks.length / mostTicks);
  bar.append(...legend.ticks.filter((_, i) => i % stride === 0).map(([place, label]) => make('span', label, `--at:${100 * place}%`)));
  const [start, span] = legend.window.map((part) => 100 * part);
  const from = Math.min(start, 99);
  if (legend.gauge) bar.append(make('i', '', `--stops:var(--line) ${from}%,var(--text) 0 ${from + Math.max(span, 1)}%,var(--line) 0`));
  const title = make('div', legend.title, 'font-weight:500');
  title.append(make('small', legend.scale));
  const {shadeUnder, shadeOver} = constants;
  fill(box, [title, make('div', legend.over, `--ink:${css(palette[shadeOver])}`, 'end'), bar,
    make('div', legend.under, `--ink:${css(palette[shadeUnder])}`, 'end'), make('small', legend.gauge)]);
  if (legend.blend) box.append(legend.endsOfV.length > 0 ? brightnessKey(legend.blend, legend.endsOfV, palette) : phaseRing(legend.blend, palette));
  const range = legend.ticks.map((tick) => tick[1]).filter((_, i, all) => i === 0 || i === all.length - 1).join(' … ');
  box.setAttribute('aria-label', [legend.title, legend.scale, range, legend.over, legend.under, legend.gauge, legend.blend, legend.endsOfV.join(' … ')].filter(Boolean).join(', '));
}

/** @type {(value: number, count: number) => string} With so many digits, as the program writes it. */
function written(value, count) {
  const [digits, power] = value.toExponential(count - 1).split('e').map(Number);
  const raised = [...String(power)].map((sign) => '⁰¹²³⁴⁵⁶⁷⁸⁹⁻'['0123456789-'.indexOf(sign)]).join('');
  return (power >= -3 && power < 6 ? String(Number(value.toPrecision(count))) : `${digits}×10${raised}`).replace('-', '−');
}

/** @type {(model: import('./data.js').Model, moment: import('./data.js').Moment, index: number, corner: number) => string} Of one corner, if the values lie on the vertices, and else of the whole cell. */
export function describeCell({shape: {children}, level, cells, colourSlots, quantity, meanOf}, moment, index, corner) {
  const letters = Array.from({length: level}, (_, i) => 65 + Math.floor(cells[index] / children ** (level - 1 - i)) % children);
  const value = written(moment.base + valueOf(moment.values[index * colourSlots + Math.max(corner, 0)]), moment.digits);
  return [String.fromCharCode(...letters) + (corner < 0 ? '' : `.${String.fromCharCode(65 + corner)}`), `${quantity} = ${value}`, meanOf].filter(Boolean).join('\n');
}
