import { expect } from '@open-wc/testing';
import { BindPager } from 'bind-elements';
import { stage } from '../../support/mount.js';

const manual = await (await fetch('/docs/server.md')).text();
const [, rules] = manual.match(/```css\n(bind-pager[^`]*)```/);

const slide = (height) => `<figure data-title="Title"><div style="height: ${height}px"></div></figure>`;

describe("the manual's CSS for a pager that is not defined yet", () => {
  for (const [i, attributes] of [
    '',
    'loop controls',
    'page-titles="data-title"',
    'page-titles="data-title" controls',
  ].entries()) {
    it(`leaves nothing to move with ${attributes || 'no attributes'}`, async () => {
      const tag = `late-pager${i}`;
      const root = stage();
      root.innerHTML = `<style>${rules.replaceAll('bind-pager', tag)}</style>
        <${tag} ${attributes}>${[100, 300, 50].map(slide).join('')}</${tag}><p>After</p>`;
      const places = () =>
        [...root.querySelectorAll('figure:first-child, p')].flatMap((each) => {
          const { left, top, width } = each.getBoundingClientRect();
          return [left, top, width];
        });
      const before = places();
      customElements.define(tag, class extends BindPager {});
      await root.querySelector(tag).updateComplete;
      expect(root.querySelectorAll('[inert]')).to.have.length(2);
      expect(places()).to.deep.equal(before);
    });
  }
});
