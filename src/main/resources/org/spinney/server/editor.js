'use strict';
// The document that is being corrected: how it is shown, changed, and decoded again.
/* global element, drawAnalysis, drawInView, redrawAll, FORM, readConllu, writeConllu, wordsOf, commentOf, drawable */
/* global storeSentence, question, answered */
/* exported state, byId, report, attempt, callParser, showDocument, goTo, change, undo, decode, sectionOf */

const TREES = 10;

// `cursor` is the current sentence's index and word, and `selected` says that this word waits for a head.
const state = {document: null, cursor: {index: 0, word: 1}, selected: null, before: new Map(), history: [], decoding: new Map()};

function byId(id) {
  return document.getElementById(id);
}

function report(message, isError) {
  byId('status').textContent = message ?? '';
  byId('status').className = isError ? 'error' : '';
}

async function attempt(action) {
  try {
    await action();
  } catch (error) {
    if (error.name !== 'AbortError') report(error.message, true);
  }
}

async function callParser(body, options, signal) {
  const {language, pipeline, keepsArcs, enhanced} = options;
  const query = new URLSearchParams({language, pipeline, to: 'conllu', k: TREES, confidence: keepsArcs, enhanced: enhanced && keepsArcs, ...options.more});
  const reply = await fetch(`parse?${query}`, {method: 'POST', body, signal});
  const text = await reply.text();
  if (!reply.ok) throw new Error(text);
  return {blocks: readConllu(text, 'the answer'), warning: reply.headers.get('Spinney-Warning')};
}

function sectionOf(index) {
  return document.querySelector('main').children[index];
}

function captionOf({trees, rank, stale}) {
  const probability = Number(trees[rank] && commentOf(trees[rank], 'probability'));
  if (stale) return 'Parsing…';
  return trees.length < 2 ? '' : `Tree ${rank + 1} of ${trees.length}${probability ? `, probability ${probability.toFixed(3)}` : ''}`;
}

function markWords(index) {
  const {cursor, selected} = state;
  const section = sectionOf(index);
  section.classList.toggle('current', cursor.index === index);
  section.querySelectorAll('.token').forEach((token, i) => {
    const isCursor = cursor.index === index && cursor.word === i + 1;
    token.tabIndex = isCursor ? 0 : -1;
    token.classList.toggle('cursor', isCursor);
    token.classList.toggle('selected', cursor.index === index && selected === i + 1);
  });
}

function draw(index) {
  const sentence = state.document.sentences[index];
  const section = sectionOf(index);
  const hadFocus = section.contains(document.activeElement);
  const analysis = {...drawable(sentence), kept: sentence.kept};
  section.querySelector('nav').textContent = captionOf(sentence);
  drawAnalysis(section.querySelector('.drawing'), analysis.words, analysis, drawable(state.before.get(index) ?? sentence));
  const tokens = section.querySelectorAll('.token');
  const name = head => head ? analysis.words[head - 1][0] : 'the root';
  analysis.arcs.forEach(([head, word, label]) => tokens[word - 1].setAttribute('aria-label', `${name(word)}, ${label} of ${name(head)}`));
  tokens.forEach(token => token.setAttribute('role', 'button'));
  markWords(index);
  if (hadFocus) section.querySelector('.cursor')?.focus({preventScroll: true});
}

function put(index, sentence) {
  state.decoding.get(index)?.abort();
  state.decoding.delete(index);
  state.document.sentences[index] = sentence;
  draw(index);
  return storeSentence(state.document, index);
}

// Finds the best trees that have the kept arcs. A later change to the sentence cancels that.
async function decode(index) {
  const {sentences, options} = state.document;
  const sentence = sentences[index];
  const call = new AbortController();
  state.decoding.set(index, call);
  try {
    const more = {from: 'conllu', keep_arcs: options.keepsArcs};
    const {blocks} = await callParser(writeConllu(question(sentence)), {...options, more}, call.signal);
    await put(index, answered(sentence, blocks));
  } finally {
    if (state.decoding.get(index) === call) state.decoding.delete(index);
  }
}

// The change is stored before the parser is asked, so that it outlasts a reload or a server that is down.
async function change(index, sentence) {
  const old = state.document.sentences[index];
  state.history.push({index, sentence: old});
  state.before.set(index, old);
  state.document.unsaved = true;
  report('');
  await Promise.all([put(index, sentence), sentence.stale && decode(index)]);
}

async function undo() {
  const last = state.history.pop();
  report(last ? '' : 'There is nothing to undo.');
  if (!last) return;
  state.before.set(last.index, state.document.sentences[last.index]);
  state.document.unsaved = true;
  await Promise.all([put(last.index, last.sentence), last.sentence.stale && decode(last.index)]);
  if (last.index !== state.cursor.index) goTo(last.index, 1);
}

function goTo(index, word) {
  const {sentences} = state.document;
  const words = sentences[index] ? wordsOf(sentences[index]) : [];
  if (!words.length) return;
  const left = state.cursor.index;
  if (left !== index) state.selected = null;
  state.cursor = {index, word: Math.max(1, Math.min(words.length, word))};
  if (!sectionOf(index).querySelector('.token')) draw(index);
  [left, index].forEach(markWords);
  sectionOf(index).querySelector('.cursor').focus();
}

function addSection(sentence, index) {
  const section = element(document.querySelector('main'), 'section');
  section.dataset.index = index;
  section.hidden = !wordsOf(sentence).length;
  const heading = element(section, 'h2');
  element(heading, 'span', commentOf(sentence, 'sent_id') ?? index + 1);
  element(heading, 'bdi', commentOf(sentence, 'text') ?? wordsOf(sentence).map(word => word[FORM]).join(' '));
  element(section, 'nav');
  element(section, 'div', null, 'drawing');
  drawInView(section, index, () => {
    draw(index);
    if (state.document.sentences[index].stale && !state.decoding.has(index)) attempt(() => decode(index));
  });
}

function showDocument(opened) {
  state.decoding.forEach(call => call.abort());
  Object.assign(state, {document: opened, cursor: {index: 0, word: 1}, selected: null, before: new Map(), history: [], decoding: new Map()});
  document.title = `${opened.name} – Spinney`;
  document.querySelector('main').replaceChildren();
  redrawAll();
  byId('tools').hidden = false;
  opened.sentences.forEach(addSection);
}
