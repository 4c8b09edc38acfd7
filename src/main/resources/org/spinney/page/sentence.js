'use strict';
// Draws one analysis of a sentence, and decides when a sentence is to be drawn.
/* global drawArcs, drawTree */
/* exported drawAnalysis, drawInView, redrawAll */

function columnOf([form, lemma, upos, xpos, features], details) {
  const tags = [upos, xpos].filter(Boolean);
  const all = features?.split('|') ?? [];
  return {
    word: form,
    above: [],
    below: [...details ? [tags.join(' ')] : [tags[0]], lemma, ...details ? all : []],
    title: [form, lemma, ...tags, ...all].filter(Boolean).join('\n'),
  };
}

// An arc is [head, dependent, label], and an enhanced one may have its probability too.
function arcOf([head, dependent, label, confidence]) {
  return {from: head - 1, to: dependent - 1, label, key: `${head} ${dependent} ${label}`, confidence};
}

function dependencyDiagram(columns, analysis) {
  const upper = (analysis.arcs ?? []).map(arcOf).map(arc =>
    ({...arc, confidence: analysis.confidence?.[arc.to], kept: analysis.kept?.includes(arc.to + 1)}));
  const basic = new Set(upper.map(arc => arc.key));
  const lower = (analysis.enhanced ?? []).map(arcOf).filter(arc => !basic.has(arc.key));
  return {columns, upper, lower: lower.map(arc => ({...arc, kind: 'enhanced'}))};
}

// A coordination has a column of its own, after its first conjunct.
function derivationDiagram(columns, analysis) {
  const trees = analysis.derivation.map(([parent, operation, node, spine, word], index) =>
    ({parent, operation, node, spine, index, place: index < columns.length ? word : word - 0.5}));
  const order = trees.toSorted((a, b) => a.place - b.place);
  order.forEach((tree, column) => tree.column = column);
  return {
    columns: order.map(({index, spine}) => ({...columns[index] ?? {word: '&', below: []}, above: spine})),
    upper: trees.map(tree => {
      const parent = trees[tree.parent];
      const label = parent ? `${tree.operation} ${tree.node}`.trim() : 'root';
      return {
        from: parent?.column ?? -1, to: tree.column, label, kind: tree.operation,
        key: `${parent?.place} ${tree.place} ${label}`, confidence: analysis.confidence?.[tree.index],
      };
    }),
    lower: [],
  };
}

// A word is [form, lemma, UPOS, XPOS, features]. What another analysis of the same words lacks is marked.
function drawAnalysis(into, words, analysis, other) {
  into.replaceChildren();
  if (analysis.derivation || analysis.arcs?.length || !analysis.tree) {
    const diagram = analysis.derivation ? derivationDiagram : dependencyDiagram;
    const plain = words.map(word => columnOf(word, document.getElementById('details').checked));
    const {columns, upper, lower} = diagram(plain, analysis);
    const known = new Set(diagram(plain, other).upper.map(arc => arc.key));
    upper.forEach(arc => arc.changed = !known.has(arc.key));
    drawArcs(into, columns, upper, lower);
  }
  if (analysis.tree) drawTree(into, analysis.tree, other.tree);
}

const FIRST_SCREEN = 5;
const drawers = new Map();
const observer = new IntersectionObserver(entries => entries.filter(entry => entry.isIntersecting).forEach(({target}) => {
  observer.unobserve(target);
  drawers.get(target)?.();
}), {rootMargin: '800px'});

// Calls a function when a section comes near the window, and again after each redrawAll.
function drawInView(section, index, draw) {
  drawers.set(section, draw);
  if (index < FIRST_SCREEN) draw(); else observer.observe(section);
}

function redrawAll() {
  observer.disconnect();
  for (const section of drawers.keys()) {
    if (section.isConnected) observer.observe(section); else drawers.delete(section);
  }
}

let drawnWidth = innerWidth;
addEventListener('resize', () => {
  if (innerWidth !== drawnWidth) redrawAll();
  drawnWidth = innerWidth;
});
document.getElementById('details').addEventListener('change', redrawAll);
