'use strict';
// Reads and writes CoNLL-U. A sentence is its comment lines and its rows, and a row is its ten cells.
/* exported ID, FORM, HEAD, DEPREL, DEPS, MISC, readConllu, writeConllu, wordsOf, commentOf, withoutMisc, headProbability, drawable */

const [ID, FORM, LEMMA, HEAD, DEPREL, DEPS, MISC] = [0, 1, 2, 6, 7, 8, 9];

function readRow(line, sentence, place) {
  const row = line.trim().split('\t');
  if (row.length !== 10) throw new Error(`${place}: expected 10 tab-separated columns, found ${row.length}`);
  const next = String(wordsOf(sentence).length + 1);
  if (row[ID] !== next && !/^\d+[-.]\d+$/.test(row[ID])) throw new Error(`${place}: expected ID ${next}, found '${row[ID]}'`);
  if (!/^(\d+|_)$/.test(row[HEAD])) throw new Error(`${place}: HEAD '${row[HEAD]}' is not the number of a word`);
  return row;
}

function readConllu(text, name) {
  const sentences = [];
  let sentence = null;
  text.split(/\r\n|\r|\n/).forEach((line, index) => {
    if (!line.trim()) {
      sentence = null;
      return;
    }
    if (!sentence) sentences.push(sentence = {comments: [], rows: [], line: index + 1});
    if (/^#\s*global\.columns\s*=(?!\s*ID FORM LEMMA UPOS XPOS FEATS HEAD DEPREL DEPS MISC\s*$)/.test(line)) {
      throw new Error(`${name}:${index + 1}: the page reads only the ten columns of CoNLL-U`);
    }
    if (line.startsWith('#')) sentence.comments.push(line.trimEnd());
    else sentence.rows.push(readRow(line, sentence, `${name}:${index + 1}`));
  });
  const broken = sentences.find(each => wordsOf(each).some((word, _, words) => word[HEAD] > words.length));
  if (broken) throw new Error(`${name}:${broken.line}: a HEAD in this sentence is out of range`);
  return sentences.map(({comments, rows}) => ({comments, rows}));
}

function writeConllu({comments, rows}) {
  return [...comments, ...rows.map(row => row.join('\t')), '\n'].join('\n');
}

function wordsOf({rows}) {
  return rows.filter(row => /^\d+$/.test(row[ID]));
}

function commentOf({comments}, name) {
  return comments.map(line => line.match(/^#([^=]*)=(.*)/s)).find(parts => parts?.[1].trim() === name)?.[2].trim();
}

function withoutMisc(row, ...names) {
  return row.with(MISC, row[MISC].split('|').filter(attribute => !names.includes(attribute.split('=')[0])).join('|') || '_');
}

function headProbability(row) {
  const value = row[MISC].match(/(?:^|\|)HeadProb=([\d.]+)/)?.[1];
  return value == null ? null : Number(value);
}

// Returns [label, child...], or nothing if the brackets do not pair up.
function readBrackets(text) {
  const open = [[]];
  for (const token of text?.match(/[()]|[^ ()]+/g) ?? []) {
    if (token === '(') open.push([]);
    else if (token !== ')') open.at(-1).push(token.replaceAll('-LRB-', '(').replaceAll('-RRB-', ')'));
    else if (open.length > 1) open.at(-2).push(open.pop());
  }
  const isTree = node => typeof node?.[0] === 'string' && node.length > 1 && (typeof node[1] === 'string' || node.slice(1).every(isTree));
  return open.length === 1 && Array.isArray(open[0][0]) && isTree(open[0][0]) ? open[0][0] : undefined;
}

// Returns a sentence as drawAnalysis takes it.
function drawable(sentence) {
  const words = wordsOf(sentence);
  const enhanced = word => [...word[DEPS].matchAll(/(?:^|\|)(\d+):([^|]+)/g)].map(([, head, label]) => [Number(head), Number(word[ID]), label]);
  return {
    words: words.map(word => [word[FORM], ...word.slice(LEMMA, HEAD).map(cell => cell === '_' ? null : cell)]),
    arcs: words.filter(word => word[HEAD] !== '_').map(word => [Number(word[HEAD]), Number(word[ID]), word[DEPREL]]),
    confidence: words.map(headProbability),
    enhanced: words.flatMap(enhanced).filter(([head]) => head <= words.length),
    tree: readBrackets(commentOf(sentence, 'constituency')),
  };
}
