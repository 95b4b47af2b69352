import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import 'bind-elements';
import { expectAccessible, until } from '../../support/index.js';
import { mount, range, record } from '../../support/mount.js';
import { dots, flawInView, pagesInView, part, parts, viewOf } from './support.js';

const page = (name, inside = '', attributes = '') =>
  `<section data-item="${name}" data-title="Title ${name}" style="height: 80px" ${attributes}>${name}${inside}</section>`;
const pages = (names) => [...names].map((name) => page(name)).join('');
const pagerOf = (attributes, children) =>
  mount(`<bind-pager ${attributes} aria-label="Cards" style="width: 600px">${children}</bind-pager>`);
const names = (pager) => [...pager.querySelectorAll('section')].map(({ dataset }) => dataset.item).join('');
const tabs = (pager) => parts(pager, 'tab').map(({ textContent }) => textContent);
const make = (html) => document.createRange().createContextualFragment(html).firstChild;

describe('<bind-pager> with its children as pages', () => {
  it('shows one at a time, and turns by keys and buttons', async () => {
    const pager = await pagerOf('controls', pages('abc'));
    const changes = record(pager, 'page-change', ({ item, index }) => [item, index]);
    await viewOf(pager, 'a');
    expect(dots(pager)).to.equal('X..');
    pager.focus();
    await sendKeys({ press: 'ArrowRight' });
    await viewOf(pager, 'b');
    part(pager, 'next').click();
    await viewOf(pager, 'c');
    const [, b, c] = pager.children;
    expect(changes).to.deep.equal([
      [b, 1],
      [c, 2],
    ]);
    expect([pager.currentItem === c, pager.items, c.role, c.ariaLabel]).to.eql([
      true,
      undefined,
      'group',
      'Page 3 of 3',
    ]);
  });

  it('never adds, moves or removes a child, also in a loop', async () => {
    const pager = await pagerOf('loop pages-per-view="2"', pages('abcd'));
    const records = [];
    new MutationObserver((more) => records.push(...more)).observe(pager, { childList: true });
    for (const view of ['bc', 'cd', 'da', 'ab', 'bc']) {
      pager.next();
      await viewOf(pager, view);
      expect(flawInView(pager, 'abcd')).to.equal(undefined);
    }
    for (const view of ['ab', 'da']) {
      pager.previous();
      await viewOf(pager, view);
    }
    expect(records).to.have.length(0);
  });

  for (const [attributes, children, views] of [
    ['pages-per-view="2"', 'abc', ['bc', 'ca', 'ab']],
    ['', 'ab', ['b', 'a', 'b']],
    ['pages-per-view="2.5"', 'abc', ['abc', 'abc']],
    ['pages-per-view="2" pages-per-move="2"', 'abc', ['bc', 'ab', 'bc']],
  ]) {
    it(`loops or rewinds ${children} with ${attributes || 'one in view'}`, async () => {
      const pager = await pagerOf(`loop controls ${attributes}`, pages(children));
      for (const view of views) {
        const before = pager.currentIndex;
        part(pager, 'next').click();
        await viewOf(pager, view);
        expect(pager.currentIndex).not.to.equal(before);
        expect(flawInView(pager, children)).to.equal(undefined);
      }
      expect(names(pager)).to.equal(children);
    });
  }

  it('rewinds to the end from the start, and has nowhere to go if all pages are in view', async () => {
    const pager = await pagerOf('loop controls pages-per-view="2" pages-per-move="2"', pages('abc'));
    part(pager, 'previous').click();
    await viewOf(pager, 'bc');
    pager.pagesPerView = 3;
    await viewOf(pager, 'abc');
    expect(part(pager, 'controls').hidden).to.equal(true);
  });

  it('plays by itself', async () => {
    const pager = await pagerOf('autoplay="20" loop', pages('abc'));
    const changes = record(pager, 'page-change', ({ index }) => index);
    await until(() => changes.length >= 3, 'three turns');
    expect(changes.slice(0, 3)).to.deep.equal([1, 2, 0]);
  });

  it('posts every page, and turns to an invalid field far away', async () => {
    const fields = range(8, (i) => page(i, `<input name="f${i}" value="${i === 6 ? '' : i}" required>`)).join('');
    const pager = await mount(`<form><bind-pager style="width: 600px">${fields}</bind-pager></form>`);
    const form = pager.parentNode;
    await viewOf(pager, '0');
    expect([...new FormData(form).keys()]).to.have.length(8);
    form.reportValidity();
    await viewOf(pager, '6');
    expect(document.activeElement.name).to.equal('f6');
  });

  it('keeps typed text and the document of a frame', async () => {
    const pager = await pagerOf('loop', page('a', '<input><iframe srcdoc="x"></iframe>') + pages('bcd'));
    const [input, frame] = [pager.querySelector('input'), pager.querySelector('iframe')];
    await until(() => frame.contentDocument?.body?.textContent === 'x', 'the frame');
    const inner = frame.contentDocument;
    input.focus();
    await sendKeys({ type: 'typed' });
    for (const view of 'bcda') {
      pager.next();
      await viewOf(pager, view);
    }
    expect([input.value, frame.contentDocument === inner]).to.deep.equal(['typed', true]);
  });

  it('takes titles from an attribute, and follows them', async () => {
    const pager = await pagerOf('page-titles="data-title"', `${pages('ab')}<section data-item="c">c</section>`);
    expect(tabs(pager)).to.deep.equal(['Title a', 'Title b', '3']);
    pager.children[1].dataset.title = 'Other';
    await until(() => tabs(pager)[1] === 'Other', 'the new title');
    parts(pager, 'tab')[1].click();
    await viewOf(pager, 'b');
    expect([pager.children[1].role, pager.children[1].ariaLabel]).to.deep.equal(['tabpanel', 'Other']);
    pager.pageTitles = (child) => child.dataset.item;
    await until(() => tabs(pager).join('') === 'abc', 'titles from a function');
  });

  it('follows children that come, go and hide, and stays on its page', async () => {
    const pager = await pagerOf('controls', '');
    pager.append(make(page('b')), make(page('c')));
    await viewOf(pager, 'b');
    pager.prepend(make(page('a')));
    pager.append(make(page('d')));
    await until(() => dots(pager) === '.X..', 'four dots');
    const [a, b, c] = pager.children;
    a.hidden = true;
    await until(() => dots(pager) === 'X..', 'three dots');
    b.remove();
    await viewOf(pager, 'c');
    a.hidden = false;
    await until(() => dots(pager) === '.X.', 'the page that is back');
    expect(pager.currentItem).to.equal(c);
  });

  it('stays on a page that is swapped for one with its id', async () => {
    const withIds = (names) => [...names].map((name) => page(name, '', `id="${name}"`)).join('');
    const pager = await pagerOf('current-index="1"', withIds('abc'));
    await viewOf(pager, 'b');
    pager.innerHTML = withIds('xyab');
    await until(() => pager.currentIndex === 3, 'the same page');
    await viewOf(pager, 'b');
  });

  it('leaves a child that goes as it was written, also for another pager', async () => {
    const written = '<figure role="img" aria-label="Mine" tabindex="-1">x</figure><p>y</p>';
    const first = await mount(
      `<div><bind-pager>${page('a')}</bind-pager><bind-pager>${page('z')}${written}</bind-pager></div>`,
    );
    const [both, second] = [first.parentNode, first.nextSibling];
    await second.updateComplete;
    const [figure, p] = [...second.children].slice(1);
    expect(figure.ariaLabel).to.equal('Mine');
    first.append(figure, p);
    await Promise.all([first.updateComplete, second.updateComplete]);
    expect([p.inert, p.ariaLabel]).to.deep.equal([true, 'Page 3 of 3']);
    both.append(figure, p);
    await first.updateComplete;
    expect([figure.role, figure.tabIndex, figure.attributes.length, p.outerHTML]).to.eql(['img', -1, 3, '<p>y</p>']);
  });

  it('makes no page of a token, a style or a status template, and shows `empty`', async () => {
    const others = '<input type="hidden"><style></style><template slot="empty"><p>None</p></template>';
    const pager = await pagerOf('controls', others + pages('ab'));
    expect([dots(pager), pager.querySelector('p')]).to.deep.equal(['X.', null]);
    for (const section of pager.querySelectorAll('section')) section.remove();
    await until(() => pager.querySelector('p')?.textContent === 'None', 'the empty template');
  });

  it('gives way to items, and takes no row of theirs for a child', async () => {
    const pager = await pagerOf('controls', pages('ab'));
    pager.items = ['x', 'y', 'z'];
    await until(() => dots(pager) === 'X..', 'the items');
    expect(pager.querySelectorAll('section[role]')).to.have.length(0);
    pager.items = null;
    await viewOf(pager, 'a');
    expect([dots(pager), pager.children.length]).to.deep.equal(['X.', 2]);
  });

  it('leaves a figure, a link and a picture their roles and names, also in a copy', async () => {
    const children =
      '<figure><figcaption>Fjord</figcaption></figure><a href="#">Link</a><img alt="Ruin"><div role="note">x</div>';
    const original = await pagerOf('pages-per-view="4"', children);
    await expectAccessible(original);
    for (const pager of [original, await mount(original.outerHTML)]) {
      const described = [...pager.children].map(({ role, ariaLabel }) => [role, ariaLabel].join(''));
      expect(described).to.deep.equal(['', '', '', 'note']);
    }
  });

  it('leaves bindings in a child as text', async () => {
    const pager = await pagerOf('', page('a', ' @{1+1}', 'title="@{index}"'));
    expect([pager.textContent, pager.firstChild.title]).to.deep.equal(['a @{1+1}', '@{index}']);
  });

  for (const [how, copy] of Object.entries({
    clone: (pager) => pager.cloneNode(true),
    'HTML without comments': (pager) => make(pager.outerHTML.replace(/<!--.*?-->/g, '')),
  })) {
    it(`opens on the same page, with each page once, as a ${how}`, async () => {
      const original = await pagerOf('controls current-index="1"', pages('ab'));
      original.append(make(page('c')), make(page('h', '', 'hidden')));
      await original.updateComplete;
      original.next();
      await viewOf(original, 'c');
      const pager = copy(original);
      original.replaceWith(pager);
      await pager.updateComplete;
      await viewOf(pager, 'c');
      expect(names(pager)).to.equal('abch');
      pager.firstChild.remove();
      await pager.updateComplete;
      expect(pagesInView(pager)[0].page.ariaLabel).to.equal('Page 2 of 2');
      pager.replaceWith(original);
    });
  }
});
