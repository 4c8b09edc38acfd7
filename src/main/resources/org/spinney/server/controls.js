'use strict';
// The page's form, buttons and keys.
/* global element, HEAD, DEPREL, DEPS, FORM, readConllu, writeConllu, wordsOf, storeDocument, storeSentence, storedDocument */
/* global ofFile, ofLists, keep, free, ranked, leastSure, state, byId, report, attempt, callParser, showDocument, goTo, change, undo, decode, sectionOf */

const MAX_FILE_MEGABYTES = 32;
const RELATIONS = ('acl advcl advmod amod appos aux case cc ccomp clf compound conj cop csubj dep det discourse dislocated expl fixed flat ' +
  'goeswith iobj list mark nmod nsubj nummod obj obl orphan parataxis punct reparandum root vocative xcomp').split(' ');

let offer;
let visited = new Set();

function fill(select, entries, wanted) {
  select.replaceChildren(...entries.map(([value, text]) => new Option(text, value, false, value === wanted)));
}

function chosenLanguage() {
  return offer.languages.find(language => language.code === byId('language').value);
}

function showPipelines(wanted) {
  fill(byId('pipeline'), chosenLanguage().pipelines.map(({name}) => [name, name]), wanted);
  byId('enhanced').disabled = !chosenLanguage().enhanced;
}

function chosenOptions() {
  const {code, pipelines, enhanced} = chosenLanguage();
  const pipeline = pipelines.find(({name}) => name === byId('pipeline').value);
  return {language: code, pipeline: pipeline.name, keepsArcs: pipeline.keeps_arcs, enhanced: enhanced && byId('enhanced').checked};
}

async function start(name, sentences, text) {
  if (!sentences.some(sentence => wordsOf(sentence).length)) throw new Error('There are no words to parse.');
  const opened = {id: `${Date.now()}-${Math.random()}`, name, text, options: chosenOptions(), unsaved: false, sentences};
  visited = new Set();
  showDocument(opened);
  goTo(sentences.findIndex(sentence => wordsOf(sentence).length), 1);
  await storeDocument(opened);
}

function mayReplace() {
  return !state.document?.unsaved || confirm('The present trees have corrections that you have not saved. Replace them?');
}

// A file whose sentences have enhanced graphs gets new ones for those that are corrected.
function startWithConllu(text, name, typed) {
  const sentences = readConllu(text, name).map(ofFile);
  byId('enhanced').checked ||= sentences.some(sentence => wordsOf(sentence).some(word => word[DEPS] !== '_'));
  report('');
  return start(name, sentences, typed);
}

async function parseText() {
  const text = byId('text').value;
  if (!mayReplace()) return;
  if (/^1\t.*\t.*\t/m.test(text)) {
    await startWithConllu(text, 'text', text);
    return;
  }
  report('Parsing…');
  const {blocks, warning} = await callParser(text, {...chosenOptions(), more: {from: 'text'}});
  report(warning?.replace(/^the text (.*?);.*/, 'The text $1.'), true);
  await start('text', ofLists(blocks), text);
}

async function openFile() {
  const [file] = byId('file').files;
  if (!file) return;
  if (file.size > MAX_FILE_MEGABYTES << 20) throw new Error(`${file.name}: a file may have ${MAX_FILE_MEGABYTES} MB at most`);
  const bytes = new Uint8Array(await file.arrayBuffer());
  byId('file').value = '';
  const encoding = {'255,254': 'utf-16le', '254,255': 'utf-16be'}[bytes.slice(0, 2)] ?? 'utf-8';
  let text;
  try {
    text = new TextDecoder(encoding, {fatal: true}).decode(bytes);
  } catch (cause) {
    throw new Error(`${file.name}: not valid ${encoding.toUpperCase()}; unpack it, or save it as UTF-8`, {cause});
  }
  if (mayReplace()) await startWithConllu(text, file.name, '');
}

function current() {
  const {index, word} = state.cursor;
  const sentence = state.document.sentences[index];
  return {index, word, sentence, row: wordsOf(sentence)[word - 1]};
}

function correct(dependent, corrected) {
  const {index, sentence} = current();
  const {pipeline, keepsArcs} = state.document.options;
  state.selected = null;
  goTo(index, dependent);
  if (!keepsArcs) throw new Error(`The pipeline ${pipeline} cannot keep arcs, so choose another to correct a tree.`);
  return change(index, corrected(sentence));
}

// The first word that is chosen is the dependent, and the second is its head.
function choose() {
  const {index, word, row} = current();
  const dependent = state.selected;
  if (dependent && dependent !== word) return correct(dependent, sentence => keep(sentence, dependent, word, '_'));
  state.selected = dependent ? null : word;
  goTo(index, word);
  return report(dependent ? '' : `Now choose the head of “${row[FORM]}”.`);
}

function askLabel() {
  const used = state.document.sentences.flatMap(sentence => wordsOf(sentence).map(word => word[DEPREL]));
  byId('labels').replaceChildren(...[...new Set([...RELATIONS, ...used])].filter(label => label !== '_').sort().map(label => new Option(label)));
  byId('label').value = '';
  byId('label').placeholder = current().row[DEPREL];
  byId('label').focus();
}

function setLabel() {
  const {word, row} = current();
  if (row[HEAD] === '_') throw new Error('Give the word a head first.');
  return correct(word, sentence => keep(sentence, word, Number(row[HEAD]), byId('label').value));
}

// A tree from a file has no list until one is asked for.
async function step(by) {
  const {index, sentence} = current();
  if (!sentence.trees.length) return change(index, {...sentence, stale: true});
  if (!sentence.trees[sentence.rank + by]) return report(by > 0 ? 'This is the last tree of the list.' : 'This is the best tree.');
  return change(index, ranked(sentence, sentence.rank + by));
}

function jumpToLeastSure() {
  const next = leastSure(state.document.sentences).find(({index, word}) => !visited.has(`${index} ${word}`));
  if (!next) {
    visited.clear();
    return report('No unsure word is left.');
  }
  visited.add(`${next.index} ${next.word}`);
  state.selected = null;
  goTo(next.index, next.word);
  return report(`The head of “${current().row[FORM]}” has the probability ${next.probability}.`);
}

function download(text, ending) {
  const link = element(document.body, 'a');
  link.href = URL.createObjectURL(new Blob([text]));
  link.download = state.document.name.replace(/(\.conll\w*|\.txt)?$/i, ending);
  link.click();
  link.remove();
}

// A sentence that waits for its other arcs may be no tree, so it is parsed first.
async function save() {
  const {sentences} = state.document;
  for (const index of sentences.keys()) {
    if (sentences[index].stale) await decode(index);
  }
  download(sentences.map(writeConllu).join(''), '.conllu');
  state.document.unsaved = false;
  await storeSentence(state.document);
}

function savePicture() {
  const svg = sectionOf(state.cursor.index).querySelector('svg').cloneNode(true);
  const style = document.createElementNS(svg.namespaceURI, 'style');
  const rules = [...document.styleSheets[0].cssRules].filter(rule => /^(:root|text|g|polyline|\.token rect)/.test(rule.selectorText));
  style.textContent = rules.map(rule => rule.cssText.replace('color-scheme: light dark;', '')).join('\n');
  svg.prepend(style);
  download(new XMLSerializer().serializeToString(svg), `-${state.cursor.index + 1}.svg`);
}

const ACTIONS = {
  root: () => correct(state.cursor.word, sentence => keep(sentence, state.cursor.word, 0, '_')),
  free: () => correct(state.cursor.word, sentence => free(sentence, state.cursor.word)),
  previous: () => step(-1),
  next: () => step(1),
  unsure: jumpToLeastSure,
  undo,
  save,
  picture: savePicture,
};

function goSideways(screenSteps) {
  const {index, word} = state.cursor;
  goTo(index, word + (sectionOf(index).querySelector('.mirrored') ? -screenSteps : screenSteps));
}

function goToSentence(direction) {
  let index = state.cursor.index + direction;
  while (sectionOf(index)?.hidden) index += direction;
  goTo(index, 1);
}

function cancel() {
  state.selected = null;
  goSideways(0);
  report('');
}

const KEYS = {r: ACTIONS.root, f: ACTIONS.free, l: askLabel, '[': ACTIONS.previous, ']': ACTIONS.next, n: ACTIONS.unsure, u: undo, Escape: cancel};
const KEYS_ON_WORDS = {
  Enter: choose, ' ': choose, ArrowLeft: () => goSideways(-1), ArrowRight: () => goSideways(1), ArrowUp: () => goToSentence(-1), ArrowDown: () => goToSentence(1),
};

function actionOf({target, key, ctrlKey, metaKey, altKey}) {
  const isCommand = (ctrlKey || metaKey) && !altKey;
  if (target.id === 'text') return isCommand && key === 'Enter' ? parseText : null;
  if (target.matches('#label, select') || !state.document) return target.id === 'label' && key === 'Escape' ? cancel : null;
  if (isCommand) return {z: undo, s: save}[key];
  return KEYS[key] ?? (target.matches('.token') ? KEYS_ON_WORDS[key] : null);
}

function on(target, type, action) {
  target.addEventListener(type, event => {
    if (type === 'submit') event.preventDefault();
    attempt(() => action(event));
  });
}

on(document, 'keydown', event => {
  const action = actionOf(event);
  if (action) event.preventDefault();
  return action?.();
});
on(document.querySelector('main'), 'click', ({target}) => {
  const part = target.closest('.token, .arc:not(.enhanced)');
  if (!part) return null;
  goTo(Number(part.closest('section').dataset.index), Number(part.dataset.word) + 1);
  return part.matches('.token') ? choose() : askLabel();
});
Object.entries(ACTIONS).forEach(([id, action]) => on(byId(id), 'click', action));
on(byId('source'), 'submit', parseText);
on(byId('relabel'), 'submit', setLabel);
on(byId('file'), 'change', openFile);
on(byId('language'), 'change', () => showPipelines());
['language', 'pipeline', 'enhanced'].forEach(id => on(byId(id), 'change', () => {
  if (state.document) state.document.options = chosenOptions();
  return state.document && storeSentence(state.document);
}));

attempt(async () => {
  offer = await (await fetch('pipelines')).json();
  const languages = offer.languages.map(({code, name}) => [code, name]).sort((a, b) => a[1].localeCompare(b[1]));
  fill(byId('language'), languages, offer.default_language);
  showPipelines();
  const stored = await storedDocument();
  if (stored) {
    if (languages.some(([code]) => code === stored.options.language)) byId('language').value = stored.options.language;
    showPipelines(stored.options.pipeline);
    byId('enhanced').checked = stored.options.enhanced;
    byId('text').value = stored.text;
    showDocument({...stored, options: chosenOptions()});
  }
});
