// Gives each sentence its heading and buttons, and draws it when it comes near the window.

function element(parent, name, text, className) {
  const child = document.createElement(name);
  if (text != null) child.textContent = text;
  if (className) child.className = className;
  parent.append(child);
  return child;
}

function dependencyDiagram(words, candidate) {
  return {
    columns: words.map(([word, tag]) => ({word, tag, above: []})),
    arcs: candidate.arcs.map(([head, dependent, label]) => ({
      from: head - 1, to: dependent - 1, label, key: `${head} ${dependent} ${label}`,
      confidence: candidate.confidence?.[dependent - 1],
    })),
  };
}

// A coordination has a column of its own, after its first conjunct.
function derivationDiagram(words, candidate) {
  const trees = candidate.derivation.map(([parent, operation, node, spine, word], index) =>
    ({parent, operation, node, spine, index, place: index < words.length ? word : word - 0.5}));
  const order = [...trees].sort((a, b) => a.place - b.place);
  order.forEach((tree, column) => tree.column = column);
  return {
    columns: order.map(({index, spine}) => ({word: words[index]?.[0] ?? '&', tag: words[index]?.[1], above: spine})),
    arcs: trees.map(tree => {
      const parent = trees[tree.parent];
      const label = parent ? `${tree.operation} ${tree.node}`.trim() : 'root';
      return {
        from: parent?.column ?? -1, to: tree.column, label, kind: tree.operation,
        key: `${parent?.place} ${tree.place} ${label}`, confidence: candidate.confidence?.[tree.index],
      };
    }),
  };
}

function draw(into, {words, candidates}, rank) {
  const [candidate, best] = [candidates[rank], candidates[0]];
  into.replaceChildren();
  if (candidate.derivation || candidate.arcs?.length || !candidate.tree) {
    const diagram = candidate.derivation ? derivationDiagram : dependencyDiagram;
    const known = new Set(diagram(words, best).arcs.map(arc => arc.key));
    const {columns, arcs} = diagram(words, candidate);
    arcs.forEach(arc => arc.changed = !known.has(arc.key));
    drawArcs(into, columns, arcs);
  }
  if (candidate.tree) drawTree(into, candidate.tree, best.tree);
}

// Returns the function that shows the tree of a rank.
function controls(bar, drawing, sentence) {
  const count = sentence.candidates.length;
  const [previous, next] = [element(bar, 'button', '‹ Previous'), element(bar, 'button', 'Next ›')];
  const caption = element(bar, 'span');
  bar.hidden = count < 2;
  return function show(rank) {
    const probability = sentence.candidates[rank].probability;
    caption.textContent = `Tree ${rank + 1} of ${count}` +
      (rank === 0 && probability === 0 ? ', built from the others' : `, probability ${probability?.toFixed(3)}`);
    previous.disabled = rank === 0;
    next.disabled = rank === count - 1;
    previous.onclick = () => show(rank - 1);
    next.onclick = () => show(rank + 1);
    draw(drawing, sentence, rank);
  };
}

const waiting = new Map();
const observer = new IntersectionObserver(entries => entries.filter(entry => entry.isIntersecting).forEach(({target}) => {
  waiting.get(target)();
  observer.unobserve(target);
}), {rootMargin: '800px'});

const FIRST_SCREEN = 5;
document.querySelectorAll('section').forEach((section, index) => {
  const sentence = JSON.parse(section.firstChild.textContent);
  const heading = element(section, 'h2');
  heading.dir = 'auto';
  element(heading, 'span', index + 1);
  heading.append(sentence.text);
  const [bar, drawing] = [element(section, 'nav'), element(section, 'div', null, 'drawing')];
  waiting.set(section, () => controls(bar, drawing, sentence)(0));
  if (index < FIRST_SCREEN) waiting.get(section)(); else observer.observe(section);
});
document.body.prepend(element(document.body, 'p',
  'A paler arc is less sure. Orange marks what differs from the first tree. In a derivation, adjunction is dashed and conjunction dotted.', 'legend'));
