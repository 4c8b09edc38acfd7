'use strict';
// Draws words with arcs above and below them, on as many lines as the window needs.
/* global LINE, MIN_SCALE, shape, textWidth, canvas, isRightToLeft */
/* exported drawArcs */

const ROW = 22;
const GAP = 14;
const MARGIN = 12;
const ROOT = -1;

function columnWidth(column, labels) {
  const small = [...column.above, ...column.below, ...labels].map(text => textWidth(text, 12));
  return Math.max(textWidth(column.word, 15), ...small) + GAP;
}

// Returns lines of about equal width. Each has its first column, and the middle of each of its columns.
function wrap(widths, room) {
  const total = widths.reduce((a, b) => a + b, 2 * MARGIN);
  const limit = total * MIN_SCALE <= room ? Infinity : room - MARGIN;
  const even = total / Math.ceil(total / (0.93 * limit) || 1);
  const lines = [];
  widths.forEach((width, column) => {
    const last = lines.at(-1);
    if (!last || last.end + width > limit || last.end > even) lines.push({first: column, middles: [], end: MARGIN});
    const line = lines.at(-1);
    line.middles.push(line.end + width / 2);
    line.end += width;
  });
  return lines;
}

// Returns the part of each arc that a line shows, between places on it. An end on another line lies at the line's edge.
function piecesOn(line, arcs, columns) {
  const count = line.middles.length;
  const place = column => Math.max(-1, Math.min(count, column - line.first));
  const isHere = column => place(column) >= 0 && place(column) < count;
  const pieces = new Map();
  for (const arc of arcs) {
    const [from, to] = [place(arc.from), place(arc.to)];
    if (isHere(arc.to)) {
      const distant = arc.from !== ROOT && !isHere(arc.from);
      const text = distant ? `${arc.label} (\u2068${columns[arc.from].word}\u2069)` : arc.label;
      pieces.set(arc, {arc, from: arc.from === ROOT ? to : from, to, text, distant});
    } else if (arc.from !== ROOT && isHere(arc.from)) {
      pieces.set(`${from} ${to}`, {from, to});
    }
  }
  return [...pieces.values()];
}

// Puts each piece one row beyond the shorter ones that it overlaps, and a root beyond all. Returns the number of rows.
function stack(pieces, count) {
  const rows = new Array(count + 1).fill(0);
  const length = piece => Math.abs(piece.from - piece.to);
  for (const piece of pieces.filter(length).sort((a, b) => length(a) - length(b))) {
    const [left, right] = [Math.min(piece.from, piece.to) + 1, Math.max(piece.from, piece.to) + 1];
    piece.row = 1 + Math.max(...rows.slice(left, right));
    rows.fill(piece.row, left, right);
  }
  const roots = pieces.filter(piece => !length(piece));
  const height = Math.max(...rows) + (roots.length ? 1 : 0);
  roots.forEach(root => root.row = height);
  return height;
}

function describe(group, arc) {
  group.classList.add('arc', ...[arc.kind, arc.changed && 'changed', arc.kept && 'kept'].filter(Boolean));
  group.dataset.word = arc.to;
  if (arc.confidence != null && !arc.kept) {
    group.setAttribute('opacity', (0.4 + 0.6 * arc.confidence).toFixed(2));
    shape(group, 'title', {}, `${arc.label}: ${Math.round(100 * arc.confidence)}% sure`);
  }
}

// The arcs rise from a base line if up is -1, and hang from it if up is 1.
function drawPiece(svg, piece, {x, count, width}, base, up) {
  const group = shape(svg, 'g', piece.arc ? {} : {class: 'leaving'});
  const isWord = place => place >= 0 && place < count;
  const [end, level] = [x(piece.to), base + up * ROW * piece.row];
  const way = Math.sign(end - x(piece.from));
  const start = x(piece.from) + (isWord(piece.from) ? 6 * way : 0);
  const rise = isWord(piece.from) && way ? `M${start},${base} V${level - up * 7} q0,${up * 7} ${7 * way},${up * 7}` : `M${start},${level}`;
  const fall = isWord(piece.to) && way ? `H${end - 7 * way} q${7 * way},0 ${7 * way},${-up * 7}` : `H${end}`;
  shape(group, 'path', {d: `${rise} ${fall} ${isWord(piece.to) ? `V${base}` : ''}`});
  if (!piece.arc) return;
  describe(group, piece.arc);
  shape(group, 'polygon', {points: `${end - 4},${base + up * 7} ${end + 4},${base + up * 7} ${end},${base - up}`});
  const half = textWidth(piece.text, 12) / 2;
  const middle = piece.distant ? end - way * half : (start + end) / 2;
  shape(group, 'text', {x: Math.max(half + 2, Math.min(width - half - 2, middle)), y: level + (up < 0 ? -5 : 13)}, piece.text);
}

function drawWord(svg, column, index, {x, width}, base, [above, below]) {
  const group = shape(svg, 'g', {class: 'token', 'data-word': index});
  if (column.title) shape(group, 'title', {}, column.title);
  shape(group, 'rect', {x: x - width / 2 + 2, y: base + 2, width: width - 4, height: LINE * (above + below + 1) + 6, rx: 4});
  const wordLine = base + LINE * (above + 1) + 2;
  column.above.forEach((text, i) => shape(group, 'text', {x, y: base + LINE * (i + 1), class: 'small'}, text));
  shape(group, 'text', {x, y: wordLine, class: 'word'}, column.word);
  column.below.forEach((text, i) => shape(group, 'text', {x, y: wordLine + LINE * (i + 1), class: 'small'}, text ?? ''));
}

// Returns where the next line starts.
function drawLine(svg, line, {columns, widths, upper, lower, width, mirrored}, top) {
  const count = line.middles.length;
  const x = place => {
    const plain = place < 0 ? 0 : line.middles[place] ?? line.end + MARGIN;
    return mirrored ? width - plain : plain;
  };
  const own = columns.slice(line.first, line.first + count);
  const depths = ['above', 'below'].map(side => Math.max(...own.map(column => column[side].length)));
  const [over, under] = [upper, lower].map(arcs => piecesOn(line, arcs, columns));
  const base = top + ROW * stack(over, count) + (over.length ? LINE + 2 : 0);
  const foot = base + LINE * (depths[0] + depths[1] + 1) + 10;
  const bottom = foot + ROW * stack(under, count) + (under.length ? LINE + 2 : 0);
  over.forEach(piece => drawPiece(svg, piece, {x, count, width}, base, -1));
  under.forEach(piece => drawPiece(svg, piece, {x, count, width}, foot, 1));
  own.forEach((column, i) => drawWord(svg, column, line.first + i, {x: x(i), width: widths[line.first + i]}, base, depths));
  return bottom + 6;
}

// A column has a word, and lines of small text above and below it. An arc joins two columns, or comes from -1 as a root.
function drawArcs(into, columns, upper, lower) {
  const labels = columns.map(() => []);
  [...upper, ...lower].filter(arc => Math.abs(arc.from - arc.to) === 1).forEach(arc => labels[arc.to].push(arc.label));
  const widths = columns.map((column, i) => columnWidth(column, labels[i]));
  const lines = wrap(widths, into.clientWidth);
  const width = Math.max(...lines.map(line => line.end)) + MARGIN;
  const mirrored = isRightToLeft(columns.map(column => column.word));
  const svg = shape(into, 'svg', {class: mirrored ? 'mirrored' : ''});
  canvas(svg, width, lines.reduce((top, line) => drawLine(svg, line, {columns, widths, upper, lower, width, mirrored}, top), 0));
}
