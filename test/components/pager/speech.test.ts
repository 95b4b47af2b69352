import { expect } from '@open-wc/testing';
import { PagedList } from 'bind-elements';
import { accessibleNodes, click, expectAccessible, press, skipUnless, until } from '../../support/index.js';
import { mount, range, record } from '../../support/mount.js';
import { announced, arrivalAt, part, parts } from './support.js';

const pagerOf = (attributes, properties = {}, page = '<p>@{item}</p>') =>
  mount(`<h2 id="heading">Towns</h2><bind-pager ${attributes}><template slot="item">${page}</template></bind-pager>`, {
    items: range(40, (i) => `Town ${i}`),
    ...properties,
  });
const names = async (role) => (await accessibleNodes(role)).map(({ name }) => name);

describe('what <bind-pager> says', () => {
  for (const name of ['tab', 'dot']) {
    it(`moves the focus to another ${name} for each key, and relabels none`, async () => {
      const pager = await pagerOf('controls current-index="20"', { pageTitles: String });
      const label = (button) => button.ariaLabel ?? button.textContent;
      part(pager, `current-${name}`).focus();
      const focused = record(pager.shadowRoot, 'focusin', ({ target }) => [target, label(target)]);
      await press('ArrowRight', 'ArrowRight', 'End', 'Home');
      const expected = [21, 22, 39, 0].map((i) => (name === 'tab' ? `Town ${i}` : `Page ${i + 1} of 40`));
      expect(focused.map(([, spoken]) => spoken)).to.eql(expected);
      expect(focused.map(([button]) => label(button))).to.eql(expected);
      expect([parts(pager, name).indexOf(pager.shadowRoot.activeElement), announced(pager)]).to.eql([0, '']);
    });
  }

  it('announces the page that an arrow turns to, and none that a script does', async () => {
    const pager = await pagerOf('controls');
    const heard = [announced(pager)];
    for (const turn of [
      () => click(part(pager, 'next')),
      () => pager.previous(),
      () => ((pager.pageTitles = String), pager.updateComplete.then(() => click(part(pager, 'next')))),
    ]) {
      await turn();
      heard.push(announced(pager));
    }
    expect(heard).to.eql(['', 'Page 2 of 40', '', 'Town 1, Page 2 of 40']);
  });

  it('leaves no caret behind in the page that the focus leaves, and keeps one that is elsewhere', async () => {
    const pager = await pagerOf('');
    pager.focus();
    getSelection().collapse(document.activeElement.firstChild, 1);
    await press('ArrowRight');
    expect([getSelection().rangeCount, document.activeElement.ariaLabel]).to.eql([0, 'Page 2 of 40']);
    getSelection().selectAllChildren(pager.previousElementSibling);
    pager.next();
    expect(String(getSelection())).to.equal('Towns');
  });

  // On losing the focused page, Orca silently moves to the first thing in the track. That must not be the new page.
  it('has its live region before the pages, where revealing it turns nothing', async () => {
    const pager = await pagerOf('current-index="20"');
    const track = part(pager, 'pages');
    const { scrollLeft, firstElementChild: first } = track;
    first.scrollIntoView();
    expect([first.role, track.scrollLeft]).to.eql(['status', scrollLeft]);
  });

  it('gives its tabs no total until a cursor ends', async () => {
    let finish;
    const load = async ({ cursor }) =>
      cursor ? new Promise((resolve) => (finish = resolve)) : { items: ['a', 'b'], next: 1 };
    const pager = await pagerOf('', { pageTitles: String, items: new PagedList({ load } as any) });
    const sizes = () => String(parts(pager, 'tab').map(({ ariaSetSize }) => ariaSetSize));
    await until(() => finish);
    expect(sizes()).to.equal('-1,-1');
    finish({ items: [] });
    await until(() => sizes() === '2,2');
  });

  it('keeps its own words for the strings that are undefined', async () => {
    const pager = await pagerOf('controls', { strings: { previous: 'Zurück', next: undefined } });
    expect(parts(pager, 'arrow').map((arrow) => arrow.ariaLabel)).to.eql(['Zurück', 'Next page']);
  });

  it('calls itself a carousel while it loops, has autoplay or shows several pages', async () => {
    const pager = await pagerOf('controls');
    const heard = [];
    for (const change of [
      {},
      { loop: true },
      { strings: { carousel: 'Karussell' } },
      { loop: false },
      { autoplay: 60_000 },
      { autoplay: 0 },
      { pagesPerView: 2, strings: null },
      { strings: { carousel: '' } },
    ]) {
      await Object.assign(pager, change).updateComplete;
      heard.push(pager.getAttribute('aria-roledescription'));
    }
    expect(heard).to.eql([null, 'carousel', 'Karussell', null, 'Karussell', null, 'carousel', null]);
  });

  it("keeps the author's own role description, given before or after its own", async () => {
    const pagers = [await pagerOf('loop aria-roledescription="gallery"'), await pagerOf('loop')];
    pagers[1].setAttribute('aria-roledescription', 'gallery');
    for (const pager of pagers) {
      for (const loop of [false, true]) {
        await Object.assign(pager, { loop }).updateComplete;
        expect(pager.getAttribute('aria-roledescription')).to.equal('gallery');
      }
    }
  });

  describe("in the browser's accessibility tree", () => {
    beforeEach(function () {
      skipUnless(this, 'a11y-tree');
    });

    it('names its tab list as it is named itself', async () => {
      const pager = await pagerOf('', { pageTitles: String });
      const heard = await names('tablist');
      for (const change of [
        () => (pager.strings = { tabs: 'Seiten' }),
        () => (pager.ariaLabel = 'Places'),
        () => pager.setAttribute('aria-labelledby', 'heading'),
      ]) {
        change();
        await pager.updateComplete;
        heard.push(...(await names('tablist')));
      }
      expect(heard).to.eql(['Pages', 'Seiten', 'Places', 'Towns']);
    });

    it('has the focus on the selected tab, which controls the one panel', async () => {
      const pager = await pagerOf('current-index="20"', { pageTitles: String });
      part(pager, 'current-tab').focus();
      await press('ArrowRight');
      const tabs = (await accessibleNodes('tab')).filter(({ focused, selected }) => focused || selected);
      expect(tabs).to.have.length(1);
      expect(tabs[0]).to.deep.include({ name: 'Town 21', focused: true, selected: true, controls: ['Town 21'] });
      expect(await names('tabpanel')).to.eql(['Town 21']);
    });

    for (const [name, role, nameOf] of [
      ['tab', 'tab', (i) => `Town ${i}`],
      ['dot', 'button', (i) => `Page ${i + 1} of 40`],
    ] as const) {
      // On losing any of them, Orca silently moves to the first, where the focus then brings no news.
      it(`loses no ${name} as the focus jumps to the first, and drops the unseen ones with the next move`, async () => {
        const pager = await pagerOf('controls current-index="39"', { pageTitles: String });
        part(pager, `current-${name}`).focus();
        const { length } = parts(pager, name);
        const buttons = async () => (await accessibleNodes(role)).filter((node) => /\d/.test(node.name));
        const [start, end] = [range(length, nameOf), range(length, (i) => nameOf(40 - length + i))];
        for (const goHome of [() => press('Home'), () => (pager.currentIndex = 0)]) {
          await goHome();
          await arrivalAt(pager, 0);
          const nodes = await buttons();
          expect(nodes.map((node) => node.name)).to.eql([...start, ...end]);
          expect(nodes.filter(({ focused, selected }) => focused || selected)).to.eql([nodes[0]]);
          const seen = [...pager.shadowRoot.querySelectorAll(`.${name}`)].filter((each) => each.offsetWidth > 1);
          expect(seen).to.have.ordered.members(parts(pager, name)).and.length(length);
          await expectAccessible(pager);
          await press('End');
          expect((await buttons()).map((node) => node.name)).to.eql(end);
        }
      });
    }

    it('keeps the focus on an arrow that has become disabled', async () => {
      const pager = await pagerOf('controls current-index="38"');
      part(pager, 'next').focus();
      await press('Enter');
      const focused = (await accessibleNodes('button')).find((button) => button.focused);
      expect(focused).to.include({ name: 'Next page', disabled: true });
      await until(async () => (await names('StaticText')).includes('Page 40 of 40'));
    });

    it('has every page in view of a carousel and no other, and a button that says what it does', async () => {
      const pager = await pagerOf('aria-label="Towns" pages-per-view="2.5" loop autoplay current-index="39"');
      expect(await names('group')).to.have.members(['Towns', 'Page 40 of 40', 'Page 1 of 40', 'Page 2 of 40']);
      expect(await names('button')).to.eql(['Pause the slide show']);
      await click(part(pager, 'pause'));
      expect((await accessibleNodes('button'))[0]).to.include({ name: 'Play the slide show', focused: true });
    });

    it('leaves a page that is a link its role and name', async () => {
      const pager = await pagerOf('', {}, '<a href="#">@{item}</a>');
      expect(await names('link')).to.eql(['Town 0']);
      await expectAccessible(pager);
    });

    it("leaves a page the template's own label", async () => {
      const pager = await pagerOf('aria-label="Towns"', {}, '<div aria-label="About @{item}"></div>');
      pager.next();
      expect(await names('group')).to.have.members(['Towns', 'About Town 1']);
    });
  });
});
