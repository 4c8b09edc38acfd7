'use strict';
// What all the drawings share. Text from a document goes in through textContent alone.
/* exported LINE, MIN_SCALE, element, shape, textWidth, canvas, isRightToLeft */

const LINE = 16;
// A drawing is shrunk this far to fit, before it is laid out in another way.
const MIN_SCALE = 0.82;

const ruler = document.createElement('canvas').getContext('2d');

function textWidth(text, size) {
  ruler.font = `${size}px system-ui, sans-serif`;
  return ruler.measureText(text ?? '').width;
}

function element(parent, name, text, className) {
  const child = document.createElement(name);
  if (text != null) child.textContent = text;
  if (className) child.className = className;
  parent.append(child);
  return child;
}

function shape(parent, name, attributes, text) {
  const child = document.createElementNS('http://www.w3.org/2000/svg', name);
  Object.entries(attributes).forEach(([key, value]) => child.setAttribute(key, value));
  if (text != null) child.textContent = text;
  parent.append(child);
  return child;
}

// Gives an SVG element its size. The style sheet shrinks one that is too wide.
function canvas(svg, width, height) {
  svg.setAttribute('viewBox', `0 0 ${Math.ceil(width)} ${Math.ceil(height)}`);
  svg.setAttribute('width', Math.ceil(width));
  svg.setAttribute('height', Math.ceil(height));
}

const RIGHT_TO_LEFT = /[\p{Script=Hebrew}\p{Script=Arabic}\p{Script=Syriac}\p{Script=Thaana}\p{Script=Nko}]/u;

function isRightToLeft(forms) {
  const words = forms.filter(form => /\p{L}/u.test(form));
  return 2 * words.filter(form => RIGHT_TO_LEFT.test(form)).length > words.length;
}
