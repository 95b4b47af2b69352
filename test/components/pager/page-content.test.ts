import { expect } from '@open-wc/testing';
import { ObservableList } from 'bind-elements';
import { click, drag, hover, offset, press, skipUnless, swipe, tap, until, wheel } from '../../support/index.js';
import { afterTest, mount, range, record } from '../../support/mount.js';
import { arrivalAt, expectNoTurn, expectToStay, pagesInView, part, QUICK } from './support.js';

const AWAY = { x: 780, y: 580 };
const PLACES = ['the page', 'a shadow root'];

/** A pager whose first page has this content, directly or in a shadow root. */
async function pagerWith(content, place = 'the page', attributes = '') {
  const items = new ObservableList(range(6));
  const pager = await mount(
    `<bind-pager ${attributes} style="width: 400px"><template slot="item"><div style="height: 120px"><div></div></div></template></bind-pager>`,
    { items },
  );
  const page = pager.querySelector('div');
  const root = place === 'the page' ? page.firstChild : page.firstChild.attachShadow({ mode: 'open' });
  root.innerHTML = content;
  const changes = record(pager, 'page-change', ({ index }) => index);
  return { pager, items, page, changes, $: (selector) => root.querySelector(selector) };
}

/** Full screen needs a gesture of the user. */
async function enterFullScreen(element, clicked) {
  let entered;
  addEventListener('click', () => (entered = element.requestFullscreen()), { once: true });
  await click(clicked);
  await entered;
}

const leaveFullScreen = () => document.fullscreenElement && document.exitFullscreen();

const BOX = 'id="layer" style="width: 300px; height: 200px"';
const LAYERS = {
  'a modal dialog': {
    markup: `<dialog ${BOX}><button>In</button></dialog>`,
    open: (layer) => layer.showModal(),
    close: (layer) => layer.close(),
  },
  'a popover': {
    markup: `<div popover ${BOX}><button>In</button></div>`,
    open: (layer) => layer.showPopover(),
    close: (layer) => layer.hidePopover(),
  },
  'an element in full screen': {
    markup: '<div id="layer" style="height: 80px"><button>In</button></div>',
    open: (layer) => enterFullScreen(layer, layer),
    close: leaveFullScreen,
  },
};

describe('<bind-pager> under', () => {
  afterEach(leaveFullScreen);

  for (const [i, [name, { markup, open, close }]] of Object.entries(LAYERS).entries()) {
    for (const place of PLACES) {
      it(`${name} in ${place} is turned by no drag, wheel or key there`, async () => {
        const { pager, changes, $ } = await pagerWith(markup, place);
        const layer = $('#layer');
        await open(layer);
        await drag(layer, offset(layer, -120, 0), QUICK);
        await wheel(layer, { deltaX: 400 });
        $('button').focus();
        await press('ArrowRight', 'End');
        pager.focus();
        await press('ArrowRight', 'End');
        await expectToStay(pager);
        expect([changes, pagesInView(pager)[0].start]).to.eql([[], 0]);
        await close(layer);
        pager.focus();
        await press('ArrowRight');
        expect(changes).to.eql([1]);
      });

      it(`${name} in ${place} holds its autoplay until that is closed`, async () => {
        const { pager, changes, $ } = await pagerWith(markup, place);
        await open($('#layer'));
        (document.activeElement as HTMLElement).blur();
        await hover(AWAY);
        pager.autoplay = 10;
        await expectNoTurn(changes);
        await close($('#layer'));
        await hover(offset(AWAY, -10, 0));
        await until(() => changes.length > 0);
      });
    }

    it(`${name} is not turned by a finger there`, async function () {
      skipUnless(this, 'touch');
      const { pager, changes, $ } = await pagerWith(markup, PLACES[i % 2]);
      await open($('#layer'));
      await swipe(offset($('#layer'), 130, 0), offset($('#layer'), -130, 0));
      await expectToStay(pager);
      expect(changes).to.eql([]);
    });
  }

  it('a popover is not turned by a key on the button that opened it', async () => {
    const { pager, changes, $ } = await pagerWith(
      `<button popovertarget="layer">Open</button>${LAYERS['a popover'].markup}`,
    );
    $('button').focus();
    await press('Enter', 'ArrowRight');
    await expectToStay(pager);
    expect(changes).to.eql([]);
  });

  it('a page that is itself in full screen is not turned', async () => {
    const { pager, page, changes } = await pagerWith('');
    await enterFullScreen(page, page);
    await drag(page, offset(page, -200, 0), QUICK);
    await press('ArrowRight');
    await wheel(page, { deltaX: 400 });
    await expectToStay(pager);
    expect(changes).to.eql([]);
  });

  it('nothing but its own full screen turns as ever', async () => {
    const { pager, changes } = await pagerWith('');
    await enterFullScreen(pager, pager);
    await drag(offset(pager, 0, -20), offset(pager, -300, -20), QUICK);
    await press('ArrowRight');
    expect(changes).to.eql([1, 2]);
  });
});

describe('<bind-pager autoplay> with a page in use', () => {
  for (const place of PLACES) {
    it(`waits while a click has left the focus in ${place}`, async () => {
      const { pager, changes, $ } = await pagerWith('<p tabindex="-1">Text</p>', place);
      await click($('p'));
      await hover(AWAY);
      pager.autoplay = 10;
      await expectNoTurn(changes);
      await click(AWAY);
      await until(() => changes.length > 0);
    });

    it(`keeps a dialog that a tap opened in ${place}`, async function () {
      skipUnless(this, 'touch');
      const { pager, changes, $ } = await pagerWith('<button>Open</button><dialog>Hello</dialog>', place);
      $('button').onclick = () => ($('dialog').show(), (document.activeElement as HTMLElement).blur());
      await tap($('button'));
      await hover(AWAY);
      pager.autoplay = 10;
      await expectNoTurn(changes);
      $('dialog').remove();
      await until(() => changes.length > 0);
    });
  }

  it('waits while a page that is itself a control has the focus', async () => {
    const pager = await mount('<bind-pager items="[1, 2]"><template slot="item"><button>@{item}</button></template>');
    const changes = record(pager, 'page-change');
    await click(pager.querySelector('button'));
    await hover(AWAY);
    pager.autoplay = 10;
    await expectNoTurn(changes);
  });

  it('is stopped by a key, after a click and on its own button', async () => {
    const { pager, page } = await pagerWith('', 'the page', 'autoplay="60000"');
    page.addEventListener('keydown', (event) => event.stopPropagation());
    const states = [];
    for (const act of [() => click(page), () => press('a'), () => click(part(pager, 'play')), () => press('End')]) {
      await act();
      states.push(part(pager, 'autoplay').part[1]);
    }
    expect(states).to.eql(['pause', 'play', 'pause', 'play']);
  });
});

describe('the media in a page of <bind-pager>', () => {
  /** Plays a stream that has no end, so no codec or sound card is needed. The click allows it to have sound. */
  async function play(media) {
    const canvas = document.createElement('canvas');
    canvas.getContext('2d').fillRect(0, 0, 1, 1);
    media.srcObject = canvas.captureStream();
    afterTest(() => (media.srcObject = null));
    addEventListener('click', () => media.play().catch(() => {}), { once: true });
    await click(AWAY);
    expect(media.paused).to.equal(false);
  }

  for (const [i, [markup, pauses]] of Object.entries({
    '<video controls>': true,
    '<video muted controls loop>': true,
    '<video autoplay>': true,
    '<audio>': true,
    '<audio muted autoplay>': true,
    '<video muted autoplay>': false,
    '<video muted loop>': false,
  }).entries()) {
    it(`${pauses ? 'pauses' : 'plays on'} when the page leaves the view: ${markup} in ${PLACES[i % 2]}`, async () => {
      const { pager, $ } = await pagerWith(markup, PLACES[i % 2]);
      const media = $('video, audio');
      await play(media);
      pager.currentIndex = 1;
      await arrivalAt(pager, 1);
      expect(media.paused).to.equal(pauses);
    });
  }

  it('plays on while the page is in view, and pauses once a drag has taken it out', async () => {
    const { pager, items, $ } = await pagerWith('<audio>', 'the page', 'pages-per-view="2"');
    await play($('audio'));
    items.unshift(-1);
    pager.previous();
    await arrivalAt(pager, 0);
    await drag(pager, offset(pager, -80, 0), QUICK);
    await arrivalAt(pager, 1);
    expect($('audio').paused).to.equal(false);
    await drag(pager, offset(pager, -80, 0), QUICK);
    await until(() => $('audio').paused);
  });

  it('pauses a page that is itself a video, but not one that a script plays out of view', async () => {
    const pager = await mount('<bind-pager items="[1, 2, 3]"><template slot="item"><video></video></template>');
    const videos = [...pager.querySelectorAll('video')];
    for (const video of videos) await play(video);
    await Object.assign(pager, { offscreenLimit: 2 }).updateComplete;
    pager.currentIndex = 2;
    expect(videos.map(({ paused }) => paused)).to.eql([true, false]);
  });

  it('holds autoplay while the user plays it, unlike a background video', async () => {
    const { pager, changes, $ } = await pagerWith('<audio></audio><video muted autoplay></video>');
    for (const media of [$('audio'), $('video')]) await play(media);
    pager.autoplay = 10;
    await expectNoTurn(changes);
    $('audio').pause();
    await until(() => changes.length > 0);
  });
});
