import { expect, fixture } from '@open-wc/testing';
import { a11ySnapshot, setViewport } from '@web/test-runner-commands';
import {
  captureErrors,
  click,
  collectGarbage,
  commitComposition,
  compose,
  drag,
  emulateMediaFeatures,
  expectAccessible,
  offset,
  press,
  skipUnless,
  swipe,
  tap,
  type,
  until,
  wheel,
} from './index.js';

const scroller = '<div style="height: 300px; overflow: auto"><div style="height: 3000px"></div></div>';

function record(element, types, describe) {
  const log = [];
  for (const name of types) element.addEventListener(name, (event) => log.push(describe(event)));
  return log;
}

describe('the test driver', () => {
  it('types and edits in the focused control', async () => {
    const input = await fixture('<input>');
    await click(input);
    expect(input.matches(':focus')).to.equal(true);
    await type('Hi, you');
    await press('Home', 'Shift+ArrowRight', 'Delete', 'End', 'Space', 'a');
    expect(input.value).to.equal('i, you a');
    await press('Control+a', 'Backspace');
    expect(input.value).to.equal('');
  });

  it('gives every key its standard name', async () => {
    const box = await fixture('<div tabindex="0">Box</div>');
    const keys = record(box, ['keydown'], (event) => (event.preventDefault(), event.key));
    const names = ['Enter', 'Escape', 'Tab', 'PageUp', 'PageDown', 'ArrowUp', 'ArrowDown', 'ArrowLeft', 'F2', ' '];
    box.focus();
    await press(...names, 'Alt+ArrowDown');
    expect(keys).to.eql([...names, 'Alt', 'ArrowDown']);
  });

  it('moves the focus with Tab and Shift+Tab', async () => {
    const [first, second] = (await fixture('<p><button>1</button><button>2</button></p>')).children;
    first.focus();
    await press('Tab');
    expect(document.activeElement === second).to.equal(true);
    await press('Shift+Tab');
    expect(document.activeElement === first).to.equal(true);
  });

  it('holds modifiers for one click only', async () => {
    const button = await fixture('<button>Go</button>');
    const clicks = record(button, ['click'], (event) => [event.isTrusted, event.shiftKey, event.ctrlKey]);
    await click(button, 'Shift');
    await click(button, 'Control');
    await click(button);
    expect(clicks).to.eql([
      [true, true, false],
      [true, false, true],
      [true, false, false],
    ]);
  });

  it('drags with the button held', async () => {
    const box = await fixture('<div style="height: 300px"></div>');
    const log = record(box, ['pointerdown', 'pointermove', 'pointerup'], (e) => [e.type, e.clientY, e.buttons]);
    await drag({ x: 50, y: 50 }, { x: 50, y: 150 }, { steps: 2 });
    expect(log).to.include.deep.members([
      ['pointerdown', 50, 1],
      ['pointermove', 100, 1],
      ['pointerup', 150, 0],
    ]);
  });

  it('scrolls with the wheel', async () => {
    const box = await fixture(scroller);
    await wheel(box, { deltaY: 120 });
    expect(await until(() => box.scrollTop)).to.be.above(0);
  });

  it('sizes the viewport', async () => {
    expect([innerWidth, innerHeight]).to.eql([800, 600]);
    await setViewport({ width: 500, height: 400 });
    expect([innerWidth, innerHeight]).to.eql([500, 400]);
    await setViewport({ width: 800, height: 600 });
  });

  it('captures reported errors', () => {
    const errors = captureErrors();
    const error = new Error('Expected');
    reportError(error);
    expect(errors).to.eql([error]);
  });

  it('passes on what axe finds', async () => {
    await expectAccessible(await fixture('<button>Go</button>'));
    const error = await expectAccessible(await fixture('<button></button>')).catch((reason) => reason);
    expect(error.message).to.include('button-name');
  });

  it('taps and swipes', async function () {
    skipUnless(this, 'touch');
    const box = await fixture(scroller);
    const clicks = record(box, ['click'], (event) => event.pointerType);
    await tap(box);
    await until(() => clicks.length);
    await swipe(box, offset(box, 0, -100));
    await until(() => box.scrollTop > 50);
    expect(clicks).to.eql(['touch']);
  });

  it('composes text', async function () {
    skipUnless(this, 'ime');
    const input = await fixture('<input>');
    const log = record(input, ['compositionstart', 'compositionend'], (event) => event.type);
    input.focus();
    await compose('にほん');
    expect([input.value, log]).to.eql(['にほん', ['compositionstart']]);
    await commitComposition('日本');
    expect([input.value, log]).to.eql(['日本', ['compositionstart', 'compositionend']]);
  });

  it('emulates media features', async function () {
    skipUnless(this, 'media');
    await emulateMediaFeatures({ 'forced-colors': 'active' });
    expect(matchMedia('(forced-colors: active)').matches).to.equal(true);
  });

  it('ends the emulation with the test', () => {
    expect(matchMedia('(forced-colors: active)').matches).to.equal(false);
  });

  it('collects a removed element', async function () {
    skipUnless(this, 'gc');
    const reference = new WeakRef(document.body.appendChild(document.createElement('p')));
    reference.deref().remove();
    await collectGarbage();
    expect(reference.deref()).to.equal(undefined);
  });

  it('reads the accessibility tree', async function () {
    skipUnless(this, 'a11y-tree');
    await fixture('<button>Go</button>');
    expect(await a11ySnapshot({ selector: 'button' })).to.include({ role: 'button', name: 'Go' });
  });
});
