import { expect } from '@open-wc/testing';
import { accessibleNodes, press, skipUnless, until } from './index.js';
import { stage } from './mount.js';
import { openBootstrapModal, stageInShell, useTailwindPreflight } from './pages.js';

describe('the pages that tests put elements in', () => {
  it("has Tailwind's reset", async () => {
    await useTailwindPreflight();
    expect(getComputedStyle(stage('<ul></ul>').firstElementChild!).paddingLeft).to.equal('0px');
  });

  it('has a Bootstrap modal that Escape closes', async () => {
    const modal = await openBootstrapModal('<p>Hello</p>');
    expect(modal.classList.contains('show')).to.equal(true);
    await press('Escape');
    await until(() => !modal.classList.contains('show'));
  });

  it('has a shell that scrolls', () => {
    expect(stageInShell('<div style="height: 900px"></div>').scroller.scrollHeight).to.equal(900);
  });

  it('reads the accessibility tree', async function () {
    skipUnless(this, 'a11y-tree');
    stage('<button aria-describedby="hint" disabled>Send</button><p id="hint">Now</p>');
    expect((await accessibleNodes('button'))[0]).to.include({ name: 'Send', description: 'Now', disabled: true });
  });
});
