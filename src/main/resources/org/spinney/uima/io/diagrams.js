'use strict';
// Draws arcs and trees as SVG. Text from the document goes in through textContent alone.

const ROW = 24;
const LINE = 16;
const ruler = document.createElement('canvas').getContext('2d');
ruler.font = '15px system-ui, sans-serif';

function shape(parent, name, attributes, text) {
  const element = document.createElementNS('http://www.w3.org/2000/svg', name);
  Object.entries(attributes).forEach(([key, value]) => element.setAttribute(key, value));
  if (text != null) element.textContent = text;
  parent.append(element);
  return element;
}

// Returns the middle of each column of texts, and the width of all.
function layOut(columns, gap) {
  let width = 0;
  const middles = columns.map(texts => {
    const own = Math.max(...texts.map(text => ruler.measureText(text ?? '').width)) + gap;
    width += own;
    return width - own / 2;
  });
  return {middles, width};
}

// Puts each arc one row above the shorter ones that it overlaps, and returns the highest row.
function stack(arcs, columns) {
  const rows = new Array(columns).fill(0);
  const length = arc => Math.abs(arc.from - arc.to);
  for (const arc of arcs.filter(arc => arc.from >= 0).sort((a, b) => length(a) - length(b))) {
    const [left, right] = [Math.min(arc.from, arc.to), Math.max(arc.from, arc.to)];
    arc.row = 1 + rows.slice(left, right).reduce((a, b) => Math.max(a, b), 0);
    rows.fill(arc.row, left, right);
  }
  return 1 + rows.reduce((a, b) => Math.max(a, b), 0);
}

function drawArc(svg, arc, middles, base) {
  const group = shape(svg, 'g', {class: `arc ${arc.kind ?? ''} ${arc.changed ? 'changed' : ''}`});
  if (arc.confidence != null) {
    group.setAttribute('opacity', (0.3 + 0.7 * arc.confidence).toFixed(2));
    shape(group, 'title', {}, `${arc.label}: ${Math.round(100 * arc.confidence)}% sure of the head`);
  }
  const end = middles[arc.to];
  shape(group, 'polygon', {points: `${end - 4},${base - 7} ${end + 4},${base - 7} ${end},${base + 1}`});
  if (arc.from < 0) {
    shape(group, 'path', {d: `M${end},${LINE + 2} V${base}`});
    shape(group, 'text', {x: end, y: LINE - 3}, arc.label);
    return;
  }
  const way = Math.sign(arc.to - arc.from);
  const start = middles[arc.from] + 7 * way;
  const top = base - ROW * arc.row;
  const path = `M${start},${base} V${top + 8} q0,-8 ${8 * way},-8 H${end - 8 * way} q${8 * way},0 ${8 * way},8 V${base}`;
  shape(group, 'path', {d: path});
  shape(group, 'text', {x: (start + end) / 2, y: top - 6}, arc.label);
}

// A column has lines of small text above its word, and a tag below. An arc from -1 is a root.
function drawArcs(into, columns, arcs) {
  const labels = new Map(arcs.map(arc => [arc.to, arc.label]));
  const texts = columns.map((column, i) => [column.word, column.tag, labels.get(i), ...column.above]);
  const {middles, width} = layOut(texts, 26);
  const base = ROW * stack(arcs, columns.length) + 10;
  const wordLine = base + LINE * (1 + columns.reduce((most, column) => Math.max(most, column.above.length), 0)) + 2;
  const svg = shape(into, 'svg', {width, height: wordLine + LINE + 6});
  arcs.forEach(arc => drawArc(svg, arc, middles, base));
  columns.forEach((column, i) => {
    column.above.forEach((text, line) => shape(svg, 'text', {x: middles[i], y: base + LINE * (line + 1), class: 'small'}, text));
    shape(svg, 'text', {x: middles[i], y: wordLine, class: 'word'}, column.word);
    shape(svg, 'text', {x: middles[i], y: wordLine + LINE, class: 'small'}, column.tag ?? '');
  });
}

// Turns [label, child...] into nodes, each before its children, that know their words and height.
function nodesOf(tree, nodes = [], tags = []) {
  const node = {label: tree[0], first: tags.length, children: [], height: 0};
  nodes.push(node);
  if (typeof tree[1] === 'string') {
    node.word = tree[1];
    tags.push(node);
  }
  for (const child of tree.slice(1).filter(Array.isArray)) {
    const place = nodes.length;
    nodesOf(child, nodes, tags);
    node.children.push(nodes[place]);
    node.height = Math.max(node.height, nodes[place].height + 1);
  }
  node.key = `${node.label} ${node.first} ${tags.length}`;
  return nodes;
}

// Marks the nodes that another tree of the sentence lacks.
function drawTree(into, tree, other) {
  const nodes = nodesOf(tree);
  const known = new Set(nodesOf(other).map(node => node.key));
  const tags = nodes.filter(node => node.word != null);
  const {middles, width} = layOut(tags.map(tag => [tag.word, tag.label]), 22);
  const tagLine = LINE + 30 * nodes[0].height;
  const svg = shape(into, 'svg', {width, height: tagLine + 2 * LINE});
  for (const node of nodes.reverse()) {
    node.x = node.word != null ? middles[node.first] : (node.children[0].x + node.children.at(-1).x) / 2;
    node.y = tagLine - 30 * node.height;
    node.children.forEach(child => {
      shape(svg, 'line', {x1: node.x, y1: node.y + 4, x2: child.x, y2: node.y + 17});
      shape(svg, 'line', {x1: child.x, y1: node.y + 17, x2: child.x, y2: child.y - 12});
    });
    shape(shape(svg, 'g', {class: known.has(node.key) ? 'node' : 'node changed'}), 'text', {x: node.x, y: node.y}, node.label);
    if (node.word != null) shape(svg, 'text', {x: node.x, y: node.y + LINE + 3, class: 'word'}, node.word);
  }
}
