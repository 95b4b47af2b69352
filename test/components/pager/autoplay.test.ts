import { expect } from '@open-wc/testing';
import {
  click,
  emulateMediaFeatures,
  expectAccessible,
  hover,
  press,
  skipUnless,
  tap,
  until,
} from '../../support/index.js';
import { afterTest, stage } from '../../support/mount.js';
import { stageInShell } from '../../support/pages.js';
import { announced, carouselOf, expectNoTurn, part } from './support.js';

const AWAY = { x: 700, y: 500 };
const playing = (attributes = 'loop', properties = {}) => carouselOf(3, `autoplay="10" ${attributes}`, '', properties);

function turns(changes) {
  const before = changes.length;
  return until(() => changes.length > before + 1);
}

describe('<bind-pager autoplay>', () => {
  beforeEach(() => hover(AWAY));

  for (const attributes of ['loop', '']) {
    it(`goes round, with events and in silence: ${attributes}`, async () => {
      const { pager, changes } = await playing(attributes);
      await until(() => changes.length >= 4);
      expect([changes.slice(0, 4), announced(pager)]).to.eql([[1, 2, 0, 1], '']);
      pager.autoplay = null;
      await expectNoTurn(changes);
      expect(part(pager, 'autoplay').hidden).to.equal(true);
    });
  }

  it('is paused and played by its button, whose words can be replaced', async () => {
    const { pager, changes } = await playing('loop controls', { strings: { play: 'Los' } });
    const button = part(pager, 'pause');
    expect(button.ariaLabel).to.equal('Pause the slide show');
    await click(button);
    await expectNoTurn(changes);
    expect(part(pager, 'play').ariaLabel).to.equal('Los');
    await expectAccessible(pager);
    await click(button);
    await turns(changes);
  });

  it('has its button first in the tab order, and is stopped by keyboard focus until asked', async () => {
    const before = stage('<input>').firstChild as HTMLElement;
    const { pager, changes } = await playing('loop controls', { pageTitles: String });
    before.focus();
    await press('Tab');
    expect(pager.shadowRoot.activeElement === part(pager, 'play')).to.equal(true);
    await press('Shift+Tab');
    await expectNoTurn(changes);
    await press('Tab', 'Enter');
    await turns(changes);
    await press('Tab');
    await expectNoTurn(changes);
  });

  it('waits under the pointer, and goes on after a click', async () => {
    const { pager, changes } = await playing();
    await click(pager);
    await expectNoTurn(changes);
    await hover(AWAY);
    await turns(changes);
    await turns(changes);
  });

  it('goes on after a tap', async function () {
    skipUnless(this, 'touch');
    const { pager, changes } = await playing();
    await tap(pager);
    await turns(changes);
  });

  it("waits while a shell's scroller has it out of view", async () => {
    const { shell, scroller } = stageInShell('<div style="height: 900px"></div>');
    const { pager, changes } = await playing();
    shell.append(pager);
    await expectNoTurn(changes);
    scroller.scrollTop = 2000;
    await turns(changes);
  });

  it('waits in a hidden tab', async () => {
    const { changes } = await playing();
    const setHidden = (value) => {
      Object.defineProperty(document, 'hidden', { value, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
    };
    afterTest(() => delete (document as any).hidden);
    await turns(changes);
    setHidden(true);
    await expectNoTurn(changes);
    setHidden(false);
    await turns(changes);
  });

  it('does not start under reduced motion, unless asked', async function () {
    skipUnless(this, 'media');
    await emulateMediaFeatures({ 'prefers-reduced-motion': 'reduce' });
    const { pager, changes } = await playing();
    await expectNoTurn(changes);
    await click(part(pager, 'play'));
    await turns(changes);
  });

  it('ends when a listener removes the pager, and goes on when it returns', async () => {
    const { pager, changes } = await playing();
    pager.addEventListener('page-change', () => pager.remove(), { once: true });
    await until(() => !pager.isConnected);
    await expectNoTurn(changes);
    stage().append(pager);
    await turns(changes);
  });

  it("takes a framework's true or empty text for the bare attribute", async () => {
    for (const autoplay of [true, '']) {
      const { pager, changes } = await playing('', { autoplay });
      await expectNoTurn(changes);
      expect(part(pager, 'pause').hidden).to.equal(false);
    }
  });

  it('is not held back by a list that keeps changing', async () => {
    const { items, changes } = await carouselOf(3, 'loop autoplay="200"');
    await until(() => items.unshift(`x${items.length}`) && changes.length > 0);
  });

  it('has no button while there is nothing to turn to, and reads the bare attribute as five seconds', async () => {
    const { pager, items } = await carouselOf(2, 'autoplay pages-per-view="2"');
    expect([pager.autoplay, part(pager, 'autoplay').hidden]).to.eql([5000, true]);
    items.push('c');
    await until(() => !part(pager, 'autoplay').hidden);
  });
});
