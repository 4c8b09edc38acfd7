'use strict';
// The page that is written to a file: gives each sentence its heading and its buttons.
/* global element, drawAnalysis, drawInView */

function captionOf(candidates, rank) {
  const {caption, probability} = candidates[rank];
  const origin = rank === 0 && probability === 0 ? 'built from the others' : `probability ${probability?.toFixed(3)}`;
  return caption ?? `Tree ${rank + 1} of ${candidates.length}, ${origin}`;
}

// Returns the function that draws the sentence as it stands.
function controls(bar, drawing, {words, candidates, focus}) {
  const [previous, next] = [element(bar, 'button', '‹ Previous'), element(bar, 'button', 'Next ›')];
  const caption = element(bar, 'span');
  let rank = 0;
  const show = step => {
    rank += step;
    caption.textContent = captionOf(candidates, rank);
    previous.disabled = rank === 0;
    next.disabled = rank === candidates.length - 1;
    drawAnalysis(drawing, words, candidates[rank], candidates[0]);
    drawing.querySelector(`.token[data-word="${focus - 1}"]`)?.classList.add('selected');
  };
  bar.hidden = candidates.length < 2;
  previous.onclick = () => show(-1);
  next.onclick = () => show(1);
  return () => show(0);
}

let lastFile;
document.querySelectorAll('section').forEach((section, index) => {
  const sentence = JSON.parse(section.firstChild.textContent);
  if (sentence.file && sentence.file !== lastFile) element(section, 'h1', sentence.file);
  lastFile = sentence.file;
  const heading = element(section, 'h2');
  element(heading, 'span', sentence.id ?? index + 1);
  element(heading, 'bdi', sentence.text);
  if (sentence.note) element(section, 'p', sentence.note, 'note');
  const [bar, drawing] = [element(section, 'nav'), element(section, 'div', null, 'drawing')];
  drawInView(section, index, controls(bar, drawing, sentence));
});
