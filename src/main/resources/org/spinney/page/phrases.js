'use strict';
// Draws a constituent tree: from the top down, or on its side if the window is too narrow for that.
/* global LINE, MIN_SCALE, shape, textWidth, canvas, isRightToLeft */
/* exported drawTree */

const LEVEL = 30;

// Turns [label, child...] into nodes, each before its children, that know their words, depth and height.
function nodesOf(tree, nodes = [], tags = [], depth = 0) {
  const node = {label: tree[0], first: tags.length, children: [], height: 0, depth};
  nodes.push(node);
  if (typeof tree[1] === 'string') {
    node.word = tree[1];
    tags.push(node);
  }
  for (const child of tree.slice(1).filter(Array.isArray)) {
    const place = nodes.length;
    nodesOf(child, nodes, tags, depth + 1);
    node.children.push(nodes[place]);
    node.height = Math.max(node.height, nodes[place].height + 1);
  }
  node.key = `${node.label} ${node.first} ${tags.length}`;
  return nodes;
}

function drawLabel(svg, node, known) {
  shape(shape(svg, 'g', {class: known.has(node.key) ? 'node' : 'node changed'}), 'text', {x: node.x, y: node.y}, node.label);
}

function drawUpright(svg, nodes, widths, known, mirrored) {
  const width = widths.reduce((a, b) => a + b, 0);
  let end = 0;
  const middles = widths.map(own => (end += own) - own / 2).map(x => mirrored ? width - x : x);
  const tagLine = LINE + LEVEL * nodes[0].height;
  canvas(svg, width, tagLine + 2 * LINE);
  for (const node of nodes.toReversed()) {
    node.x = node.word != null ? middles[node.first] : (node.children[0].x + node.children.at(-1).x) / 2;
    node.y = tagLine - LEVEL * node.height;
    node.children.forEach(child => shape(svg, 'polyline', {points: `${node.x},${node.y + 4} ${child.x},${node.y + 17} ${child.x},${child.y - 12}`}));
    drawLabel(svg, node, known);
    if (node.word != null) shape(svg, 'text', {x: node.x, y: node.y + LINE + 3, class: 'word'}, node.word);
  }
}

// Each word has a line of its own, and each phrase starts on the line of its first word.
function drawSideways(svg, nodes, known) {
  const step = Math.max(...nodes.map(node => textWidth(node.label, 12))) + 14;
  let width = 0;
  for (const node of nodes.toReversed()) {
    node.x = step * (node.depth + 0.5);
    node.y = (LINE + 4) * (node.first + 1);
    node.children.forEach(child => shape(svg, 'polyline', {points: `${node.x},${node.y - 4} ${node.x},${child.y - 4} ${child.x},${child.y - 4}`}));
    const wordWidth = textWidth(node.word, 15);
    if (node.word != null) shape(svg, 'text', {x: node.x + (step + wordWidth) / 2, y: node.y, class: 'word'}, node.word);
    width = Math.max(width, node.x + step + wordWidth);
  }
  nodes.forEach(node => drawLabel(svg, node, known));
  canvas(svg, width, nodes.at(-1).y + LINE);
}

// Marks the nodes that another tree of the sentence lacks.
function drawTree(into, tree, other) {
  const nodes = nodesOf(tree);
  const known = new Set(nodesOf(other ?? tree).map(node => node.key));
  const tags = nodes.filter(node => node.word != null);
  const widths = tags.map(tag => Math.max(textWidth(tag.word, 15), textWidth(tag.label, 12), 20) + 16);
  const mirrored = isRightToLeft(tags.map(tag => tag.word));
  if (widths.reduce((a, b) => a + b, 0) * MIN_SCALE <= into.clientWidth) {
    drawUpright(shape(into, 'svg', {class: mirrored ? 'mirrored' : ''}), nodes, widths, known, mirrored);
  } else {
    drawSideways(shape(into, 'svg', {}), nodes, known);
  }
}
