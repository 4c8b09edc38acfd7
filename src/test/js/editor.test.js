'use strict';
// Uses the server's page in Chromium. SPINNEY_URL names a running server, and CHROMIUM the browser.
const assert = require('node:assert/strict');
const {readFile} = require('node:fs/promises');
const {after, afterEach, before, beforeEach, test} = require('node:test');
const {chromium} = require('playwright-core');

const TEXT = 'I saw a man on the hill with a telescope.';
let browser, page, faults;

before(async () => {
  browser = await chromium.launch({executablePath: process.env.CHROMIUM});
});
after(() => browser.close());
beforeEach(async () => {
  page = await browser.newPage({viewport: {width: 1366, height: 768}});
  faults = [];
  page.on('pageerror', error => faults.push(error.message));
  page.on('request', request => new URL(request.url()).origin === new URL(process.env.SPINNEY_URL).origin || faults.push(request.url()));
  await page.goto(process.env.SPINNEY_URL);
  await page.locator('#pipeline option').first().waitFor({state: 'attached'});
});
afterEach(async () => {
  await page.close();
  assert.deepEqual(faults, []);
});

async function parse(text) {
  await page.fill('#text', text);
  await page.keyboard.press('Control+Enter');
  await page.locator('.token:focus').waitFor();
}

function word(form) {
  return page.locator('.token').filter({has: page.locator('.word').getByText(form, {exact: true})});
}

function arc(description) {
  return page.locator(`.token[aria-label="${description}"]`).waitFor();
}

async function saved(button) {
  const [download] = await Promise.all([page.waitForEvent('download'), page.click(button)]);
  return readFile(await download.path(), 'utf8');
}

function openFile(text, encoding = 'utf8') {
  return page.setInputFiles('#file', {name: 'owls.conllu', mimeType: 'text/plain', buffer: Buffer.from(text, encoding)});
}

test('a clicked arc is kept, the rest is decoded again, and a reload loses nothing', async () => {
  await parse(TEXT);
  await word('telescope').click();
  await word('man').click();
  await arc('telescope, nmod of man');
  assert.equal(await page.locator('.arc.kept.changed').count(), 1);
  await page.reload();
  await arc('telescope, nmod of man');
  assert.match(await saved('#save'), /\n10\ttelescope\t[^\n]*\t4\tnmod\t_\tSpaceAfter=No\n/);
  assert.match(await saved('#picture'), /^<svg [^>]*xmlns="http:\/\/www.w3.org\/2000\/svg".*<style>.*>telescope</s);
});

test('everything works by keyboard, and can be undone', async () => {
  const press = async keys => { for (const key of keys.split(' ')) await page.keyboard.press(key); };
  await parse(TEXT);
  const first = await saved('#save');
  await word('I').focus();
  await press(']');
  await page.getByText(/Tree 2 of/).waitFor();
  assert.ok(await page.locator('.arc.changed').count() > 0);
  await press('[ ArrowRight Enter ArrowRight ArrowRight Enter');
  await page.locator('.token[aria-label^="saw, "][aria-label$="of man"]:not([aria-label*="_"])').waitFor();
  assert.equal(await page.locator('.token[aria-label$="of the root"]').count(), 1);
  await press('l d e p Enter');
  await arc('saw, dep of man');
  await press('u u u u');
  await arc('saw, root of the root');
  assert.equal(await saved('#save'), first);
  await press('n');
  const least = Math.min(...[...first.matchAll(/HeadProb=([\d.]+)/g)].map(match => Number(match[1])));
  assert.match(await page.textContent('#status'), new RegExp(`probability ${least}\\.`));
});

test('a file keeps its comments and arcs, and gets those that it lacks', async () => {
  const whole = '# note = mine\n1\tOwls\t_\t_\t_\t_\t2\tobj\t_\tGloss=x\n2\thunt\t_\t_\t_\t_\t0\troot\t_\t_\n\n';
  await openFile(`\uFEFF${whole}1\tMice\t_\t_\t_\t_\t_\t_\t_\t_\n2\thide\t_\t_\t_\t_\t0\troot\t_\t_`.replaceAll('\n', '\r\n'), 'utf16le');
  await arc('Mice, nsubj of hide');
  assert.ok((await saved('#save')).startsWith(whole));
  await word('hunt').click();
  await word('Owls').click();
  await arc('Owls, root of the root');
});

test('a broken file is named with its line, and markup stays text', async () => {
  await openFile('# text = Owls\n1\tOwls\t_\n');
  await page.getByText('owls.conllu:2: expected 10 tab-separated columns, found 3').waitFor();
  const markup = '<img/src=x/onerror=alert(1)>';
  await openFile(`# text = ${markup}\n1\t${markup}\t${markup}\t_\t_\t_\t0\t${markup}\t_\t_\n`);
  await word(markup).waitFor();
  assert.equal(await page.locator('img').count(), 0);
});

test('a long sentence fits the window with both of its trees', async () => {
  await page.selectOption('#pipeline', 'neural-constituents');
  await page.check('#enhanced');
  await parse(`${'the fox saw an owl and '.repeat(19)}it slept.`);
  assert.equal(await page.locator('section').first().locator('svg').count(), 2);
  assert.ok(await page.locator('.arc.enhanced').count() > 0);
  assert.ok(await page.evaluate(() => [...document.querySelectorAll('svg')].every(svg => svg.viewBox.baseVal.width < innerWidth / 0.82)));
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
});
