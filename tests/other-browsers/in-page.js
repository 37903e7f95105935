// The main paths, walked inside the page. Each check throws what is wrong.

const one = (selector) => document.querySelector(selector);
const pause = (ms) => new Promise((resume) => setTimeout(resume, ms));
const press = (key) => document.body.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
const button = (text) => [...document.querySelectorAll('button')].find((it) => it.textContent.startsWith(text));

async function until(what, isSo) {
  for (let tries = 0; !isSo(); tries++) {
    if (tries === 200) throw new Error(`${what} never came`);
    await pause(50);
  }
}

async function open(source) {
  location.hash = `#term=${encodeURIComponent(source)}`;
  await until('the term', () => one('.term')?.textContent.replace(/\s+/g, ' ') === source);
}

function expectMarkOnText(redex) {
  const walker = document.createTreeWalker(one('.term-text'), NodeFilter.SHOW_TEXT);
  const range = document.createRange();
  let left = one('.term-text').textContent.lastIndexOf(redex) + redex.length;
  while (walker.nextNode() && left > walker.currentNode.length) left -= walker.currentNode.length;
  range.setStart(walker.currentNode, left - 1);
  range.setEnd(walker.currentNode, left);
  // Firefox counts the stroke's miters into a client rectangle, so the shape itself is asked.
  const { x, width } = one('.term .redex').getBBox();
  const drift = one('.term .highlights').getBoundingClientRect().left + x + width - range.getBoundingClientRect().right;
  if (drift < 0 || drift > 4) throw new Error(`the box ends ${drift.toFixed(1)} px from its text`);
}

const CHECKS = {
  async 'a mark at the end of a long line lies on its text'() {
    await open('[aaaaaaaaaa, bbbbbbbbbb, (λx. x) y]');
    await pause(600);
    expectMarkOnText('(λx. x) y');
  },
  'prose is not monospaced'() {
    const context = document.createElement('canvas').getContext('2d');
    context.font = `16px ${getComputedStyle(document.body).fontFamily}`;
    if (context.measureText('iii').width === context.measureText('mmm').width) throw new Error('it is');
  },
  async 'keys step and run'() {
    await open('pred 3');
    press('s');
    await until('step 1', () => one('.status strong').textContent === 'Step 1');
    press('r');
    await until('the result', () => one('.term').textContent === '2');
  },
  async 'the address is written, and opens again'() {
    await until('a link', () => /^#v\d=/.test(location.hash));
    const { hash } = location;
    await open('S x');
    location.hash = hash;
    await until('step 9', () => one('.status strong').textContent === 'Step 9');
  },
  async 'each view draws'() {
    const drawn = { Confluence: '.term-box', Typing: '.inference', Rules: 'code', Tree: 'svg text' };
    for (const [view, selector] of Object.entries(drawn)) {
      button(view).click();
      await until(view, () => one(`[role=tabpanel] ${selector}`));
    }
  },
  async 'a redex is picked in the tree, and its diamond has marks on their text'() {
    await open('[(λa. a) 1, (λb. b) 2]');
    await until('the tree', () => one('.tree [aria-label^="Node 2: "]'));
    one('.tree [aria-label^="Node 2: "]').dispatchEvent(new MouseEvent('click', { bubbles: true }));
    await until('the offer', () => button('Compare'));
    button('Compare').click();
    await until('the diamond', () => document.querySelectorAll('.term-box').length === 4);
    const [text, body] = ['.term-box .code', '.term-box .body'].map((selector) => one(selector).getBBox());
    const drift = text.x + text.width / 2 - body.x - body.width / 2;
    if (Math.abs(drift) > 2) throw new Error(`the text lies ${drift.toFixed(1)} px off its box`);
  },
  async 'a menu opens an example'() {
    button('Examples').click();
    await until('the menu', () => one(':popover-open [role=menuitem]'));
    one(':popover-open [role=menuitem]').click();
    await until('the example', () => one('.caption') && one('.cm-line'));
  },
  async 'it presents'() {
    press('f');
    await until('the slide', () => !one('.cm-editor')?.checkVisibility?.() && one('.term'));
    press('Escape');
  },
};

const results = {};
addEventListener('error', ({ message }) => Object.assign(results, { 'nothing throws': message }));
await until('the page', () => one('.term'));
for (const [name, check] of Object.entries(CHECKS)) {
  try {
    await check();
    results[name] = '';
  } catch (error) {
    results[name] = error.message;
  }
}
await fetch('/', { method: 'POST', body: JSON.stringify(results) });
