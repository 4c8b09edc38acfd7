'use strict';
// What a correction does to a sentence. No function changes the sentence that it is given.
//
// Beside its comments and rows, a sentence has `kept`, the positions of the words whose arcs stay; `trees`, the parser's list, and
// the `rank` of the one that is shown; and `stale`, if its other arcs are still to be found.
/* global ID, HEAD, DEPREL, DEPS, wordsOf, commentOf, withoutMisc, headProbability */
/* exported ofFile, ofLists, keep, free, question, answered, ranked, leastSure */

const OF_LIST = /^# (rank|score|probability) =/;

// An arc with a probability is a parser's. Any other is somebody's work, and stays.
function ofFile(sentence) {
  const words = wordsOf(sentence);
  const kept = words.filter(word => word[HEAD] !== '_' && headProbability(word) == null).map(word => Number(word[ID]));
  return {...sentence, kept, trees: [], rank: 0, stale: words.some(word => word[HEAD] === '_')};
}

// Groups the server's blocks into a list for each sentence.
function ofLists(blocks) {
  const lists = [];
  blocks.forEach(block => Number(commentOf(block, 'rank')) > 1 ? lists.at(-1).push(block) : lists.push([block]));
  return lists.map(trees => answered({comments: trees[0].comments.filter(line => !OF_LIST.test(line)), kept: []}, trees));
}

function ranked(sentence, rank) {
  const tree = sentence.trees[rank];
  const brackets = tree.comments.find(line => line.startsWith('# constituency ='));
  return {
    ...sentence,
    rank,
    comments: sentence.comments.map(line => brackets && line.startsWith('# constituency =') ? brackets : line),
    rows: tree.rows.map(row => sentence.kept.includes(Number(row[ID])) ? withoutMisc(row, 'HeadProb') : row),
  };
}

function answered(sentence, trees) {
  return ranked({...sentence, trees, stale: false}, 0);
}

// Returns the kept words whose arcs cannot stand beside a new one: another root, or the last arc of a cycle.
function conflicts(sentence, dependent, head) {
  const words = wordsOf(sentence);
  const keptHead = word => sentence.kept.includes(word) ? Number(words[word - 1][HEAD]) : null;
  if (head === 0) return sentence.kept.filter(word => keptHead(word) === 0);
  for (let word = head, steps = 0; word && steps < words.length; word = keptHead(word), steps++) {
    if (keptHead(word) === dependent) return [word];
  }
  return [];
}

// The enhanced graph and the empty nodes belong to the old tree. A label of '_' is left to the parser.
function keep(sentence, dependent, head, label) {
  const freed = [dependent, ...conflicts(sentence, dependent, head)];
  const rows = sentence.rows.filter(row => !row[ID].includes('.')).map(row => withoutMisc(row, 'DepsProb').with(DEPS, '_'))
    .map(row => row[ID] === String(dependent) ? withoutMisc(row, 'HeadProb').with(HEAD, String(head)).with(DEPREL, label) : row);
  return {...sentence, rows, kept: [...sentence.kept.filter(word => !freed.includes(word)), dependent], trees: [], stale: true};
}

function free(sentence, dependent) {
  return {...sentence, kept: sentence.kept.filter(word => word !== dependent), trees: [], stale: true};
}

// Returns the sentence as it is sent to the parser.
function question(sentence) {
  const isFree = row => /^\d+$/.test(row[ID]) && !sentence.kept.includes(Number(row[ID]));
  return {comments: sentence.comments, rows: sentence.rows.map(row => isFree(row) ? row.with(HEAD, '_').with(DEPREL, '_') : row)};
}

// Returns the words that have a probability, the least sure first.
function leastSure(sentences) {
  return sentences
    .flatMap((sentence, index) => wordsOf(sentence).map(word => ({index, word: Number(word[ID]), probability: headProbability(word)})))
    .filter(({probability}) => probability != null)
    .sort((a, b) => a.probability - b.probability);
}
