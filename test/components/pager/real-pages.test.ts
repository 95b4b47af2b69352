import { expect } from '@open-wc/testing';
import 'bind-elements';
import { click, drag, offset, press, until } from '../../support/index.js';
import { frames, mount, range, record, stage } from '../../support/mount.js';
import { openBootstrapModal, stageInShell, useTailwindPreflight } from '../../support/pages.js';
import { arrivalAt, pagesInView, part, parts, QUICK } from './support.js';

const PICTURE = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="300" height="120"/>')}`;
const markup = (page, attributes = '') =>
  `<bind-pager items="[0, 1, 2, 3, 4, 5]" style="width: 300px" ${attributes}><template slot="item">${page}</template></bind-pager>`;
const PLAIN = '<div style="height: 100px">@{item}</div>';

async function turnsEveryWay(pager) {
  await pager.updateComplete;
  await arrivalAt(pager, 0);
  await drag(part(pager, 'pages'), offset(part(pager, 'pages'), -100, 0), QUICK);
  await arrivalAt(pager, 1);
  await click(part(pager, 'next'));
  await arrivalAt(pager, 2);
  await press('ArrowRight');
  await arrivalAt(pager, 3);
}

describe('<bind-pager> dragged with the mouse', () => {
  for (const page of [
    `<a href="#followed"><img src="${PICTURE}" alt="@{item}"></a>`,
    `<div><a href="#followed"><img src="${PICTURE}" alt="@{item}"></a></div>`,
    '<div><button style="width: 100%; height: 100px">@{item}</button></div>',
    '<div><label style="display: block; height: 100px">@{item}</label></div>',
    '<div><p contenteditable="false" style="height: 100px">@{item}</p></div>',
    '<form style="height: 100px"><input type="hidden" name="matches"></form>',
  ]) {
    it(`turns, and clicks nothing: ${page.replace(PICTURE, '')}`, async () => {
      const pager = await mount(markup(page));
      const clicks = record(pager, 'click', (event) => event.preventDefault());
      await until(() => pager.offsetHeight >= 100);
      await drag(pager, offset(pager, -100, 0), QUICK);
      await arrivalAt(pager, 1);
      expect([location.hash, clicks.length]).to.eql(['', 0]);
      await click(pager);
      expect(clicks).to.have.length(1);
    });
  }

  it('leaves the drag to a slider', async () => {
    const pager = await mount(markup('<div><input type="range" style="width: 100%; margin: 0"></div>'));
    const slider = pager.querySelector('input');
    await drag(slider, offset(slider, -100, 0), QUICK);
    expect([pager.currentIndex, slider.valueAsNumber < 30]).to.eql([0, true]);
  });

  it('keeps the page under the pointer when it is scaled', async () => {
    const pager = await mount(`<div style="scale: 0.5; transform-origin: 0 0">${markup(PLAIN)}</div>`);
    let start;
    await drag(pager, offset(pager, -50, 0), { beforeRelease: () => (start = pagesInView(pager)[0].start) });
    expect(start).to.be.closeTo(-50, 1.5);
  });

  it("works in an iframe's document", async () => {
    const pager = await mount(markup(PLAIN, 'controls'));
    const frame = stage('<iframe srcdoc="<body style=margin:0>" style="border: 0" width="400" height="200"></iframe>')
      .firstChild as HTMLIFrameElement;
    await new Promise((resolve) => frame.addEventListener('load', resolve));
    frame.contentDocument.body.append(pager);
    await pager.updateComplete;
    await drag(offset(frame, 0, -50), offset(frame, -100, -50), QUICK);
    await arrivalAt(pager, 1);
    await press('ArrowRight');
    await arrivalAt(pager, 2);
    pager.style.width = '200px';
    await frames();
    await arrivalAt(pager, 2);
  });
});

describe('<bind-pager> without a height', () => {
  for (const page of [
    '<div style="height: @{item === 3 ? 400 : 50}px"></div>',
    '<div><div style="height: @{item === 3 ? 400 : 50}px"></div></div>',
  ]) {
    it(`fits the current page: ${page}`, async () => {
      const pager = await mount(markup(page));
      for (const [index, height] of [50, 50, 50, 400, 50, 50].entries()) {
        await arrivalAt(pager, index);
        await until(() => pager.offsetHeight === height, `${height} px on page ${index}`);
        pager.next();
      }
      pager.currentIndex = 3;
      expect(pager.offsetHeight).to.equal(400);
    });
  }

  it('grows when a picture loads late, but not for one on another page', async () => {
    const pager = await mount(markup('<div style="min-height: 50px"><img style="display: block"></div>'));
    const heights = [];
    for (const image of [...pager.querySelectorAll('img')].reverse()) {
      await Object.assign(image, { src: PICTURE }).decode();
      await frames();
      heights.push(pager.offsetHeight);
    }
    expect(heights).to.eql([50, 120]);
  });
});

describe('the dots of a narrow <bind-pager>', () => {
  const dotted = (style, attributes = '') =>
    mount(
      `<style>.wide::part(dot) { flex-basis: 40px }</style><bind-pager controls ${attributes} style="${style}"></bind-pager>`,
      { items: range(40) },
    );

  async function expectDots(pager, count, width = 24) {
    await until(() => parts(pager, 'dot').length === count, `${count} dots`);
    expect(parts(pager, 'dot').map((dot) => dot.offsetWidth)).to.eql(range(count, () => width));
    expect(parts(pager, 'current-dot')).to.have.length(1);
  }

  // The arrows and the padding take 120 px.
  for (const attributes of ['', 'current-index="20"', 'current-index="39" dir="rtl"']) {
    it(`are fewer, and never smaller, as the width changes (${attributes})`, async () => {
      const pager = await dotted('width: 280px', attributes);
      for (const [width, count] of [
        [280, 6],
        [336, 9],
        [335, 8],
        [130, 1],
        [192, 3],
        [600, 9],
      ]) {
        pager.style.width = `${width}px`;
        await expectDots(pager, count);
      }
    });
  }

  it('leave room for the autoplay button while there is one', async () => {
    const pager = await dotted('width: 288px');
    for (const autoplay of [null, 60000, null]) {
      pager.autoplay = autoplay;
      await expectDots(pager, autoplay ? 5 : 7);
    }
  });

  it("keep the size that the page's CSS gives them", async () => {
    await expectDots(await dotted('width: 288px; scale: 0.5', 'class="wide"'), 4, 40);
  });

  it('are all there in a pager that is as wide as its content, or was hidden', async () => {
    const pager = await dotted('width: fit-content');
    for (const count of [2, 9]) {
      pager.items = range(count);
      await expectDots(pager, count);
    }
    const hidden = await dotted('width: 240px', 'hidden');
    hidden.hidden = false;
    await expectDots(hidden, 5);
  });
});

describe('<bind-pager> with a form across its pages', () => {
  async function form(invalidOn, before = '') {
    const page = `<div><input name="f@{item}" required="@{${invalidOn}.includes(item)}"></div>`;
    const pager = await mount(
      `<form onsubmit="return false">${before}${markup(page, 'offscreen-limit="9" current-index="2"')}<button>Send</button></form>`,
    );
    return { pager, form: pager.parentNode, changes: record(pager, 'page-change', ({ index }) => index) };
  }

  for (const [invalidOn, expected] of [
    ['[3]', 3],
    ['[5]', 5],
    ['[0, 2, 4]', 0],
  ] as const) {
    it(`turns to the first invalid field, of those on pages ${invalidOn}`, async () => {
      const { pager, changes } = await form(invalidOn);
      await click(pager.nextElementSibling);
      await arrivalAt(pager, expected);
      await until(() => pager.querySelectorAll(':scope > div:not([inert])').length === 1);
      expect([document.activeElement.getAttribute('name'), changes]).to.eql([`f${expected}`, [expected]]);
    });
  }

  it('turns for reportValidity(), and not for checkValidity()', async () => {
    const { pager, form: element } = await form('[4]');
    expect(element.checkValidity()).to.equal(false);
    await until(() => pager.querySelectorAll(':scope > div:not([inert])').length === 1);
    expect(pager.currentIndex).to.equal(2);
    element.reportValidity();
    await arrivalAt(pager, 4);
  });

  it('stays when the first invalid field is outside it', async () => {
    const { pager } = await form('[4]', '<input name="outside" required>');
    await click(pager.nextElementSibling);
    await frames(3);
    expect([pager.currentIndex, document.activeElement.getAttribute('name')]).to.eql([2, 'outside']);
  });
});

describe('<bind-pager> in the pages of others', () => {
  it('lets no key that it used go further, and every other', async () => {
    const pager = await mount(markup(PLAIN, 'controls'), { pageTitles: String });
    const keys = record(pager.parentNode, 'keydown', ({ key }) => key);
    for (const start of [pager, part(pager, 'current-tab'), part(pager, 'next')]) {
      start.focus();
      await press('End', 'ArrowRight', 'PageUp', 'Home', 'Escape');
    }
    expect(keys).to.eql(range(3, () => 'Escape'));
  });

  it("looks the same under Tailwind's preflight", async () => {
    const pager = await mount(`<div style="font: 16px/1.5 serif">${markup(PLAIN, 'controls')}</div>`, {
      pageTitles: String,
    });
    const sizes = () =>
      [pager, pager.querySelector('div'), ...['tab', 'arrow', 'dot'].flatMap((name) => parts(pager, name))].map(
        (element) => [element.offsetWidth, element.offsetHeight],
      );
    const before = sizes();
    await useTailwindPreflight();
    expect(sizes()).to.eql(before);
    await turnsEveryWay(pager);
  });

  it('works in a Bootstrap modal, which Escape still closes', async () => {
    const modal = await openBootstrapModal(markup(PLAIN, 'controls'));
    await turnsEveryWay(modal.querySelector('bind-pager'));
    await press('Escape');
    await until(() => !modal.classList.contains('show'));
  });

  it("works in a shell's scroller, and never scrolls it", async () => {
    const room = '<div style="height: 500px"></div>';
    const { shell, scroller } = stageInShell(room + markup(PLAIN, 'controls') + room);
    await frames();
    scroller.scrollTop = 520;
    await turnsEveryWay(shell.querySelector('bind-pager'));
    expect(scroller.scrollTop).to.equal(520);
  });

  it('places a page that has a direction of its own', async () => {
    const pager = await mount(markup('<div dir="@{item % 2 ? `rtl` : `ltr`}">@{item}</div>'.replaceAll('`', "'")));
    pager.next();
    await arrivalAt(pager, 1);
  });

  it('keeps the scroll position of a page that is out of view', async () => {
    const pager = await mount(markup('<div style="margin: 10px 0"><div style="height: 900px"></div></div>'));
    pager.style.height = '120px';
    const page = pager.querySelector('div');
    page.scrollTop = 800;
    for (const index of [1, 0]) {
      pager.currentIndex = index;
      await frames();
    }
    expect(page.scrollTop).to.equal(800);
  });

  it('shows its current tab when it appears, with an arrow at each end that has more', async () => {
    const pager = await mount(markup(PLAIN, 'hidden current-index="5"'), {
      pageTitles: (item) => `Long title ${item}`,
    });
    const shown = () => parts(pager, 'more-tabs').map(({ hidden }) => !hidden);
    pager.hidden = false;
    await until(() => String(shown()) === 'true,false');
    expect(part(pager, 'current-tab').getBoundingClientRect().right).to.be.closeTo(
      pager.getBoundingClientRect().right,
      1,
    );
    await click(part(pager, 'more-tabs'));
    await until(() => String(shown()) === 'true,true');
    pager.pageTitles = String;
    await until(() => String(shown()) === 'false,false');
    expect(pager.currentIndex).to.equal(5);
  });
});
