// A list that scrolls with the page is back at its row when the user is back at that entry of the history.
import { expect } from '@open-wc/testing';
import { engine, until } from '../../support/index.js';
import { afterTest, frames, stage } from '../../support/mount.js';
import { rest, rowOf } from './geometry.js';

const FOLDER = '/test/components/list/';

const listIn = (frame) => frame.contentDocument.querySelector('bind-list');
const topIn = (frame, id) => rowOf(frame.contentDocument, id)?.getBoundingClientRect().top;
const hasRows = (frame) => until(() => frame.contentDocument.querySelector('bind-list p'));

/** Does something that loads a document in the frame, and waits for that. */
function loading(frame, action) {
  return new Promise((resolve) => ((frame.onload = resolve), action()));
}

async function open(path = 'long-page.html') {
  const frame: any = stage('<iframe width="400" height="300"></iframe>').firstChild;
  await loading(frame, () => (frame.src = FOLDER + path));
  if (path.startsWith('long-page')) await hasRows(frame);
  // Some browsers replace the entry, and add none, if a page is left while it still loads.
  await frames();
  return frame;
}

async function reload(frame) {
  await loading(frame, () => frame.contentWindow.location.reload());
}

async function goTo(frame, id) {
  await listIn(frame).scrollToIndex(id, { offset: 13 });
  await frames();
}

/** It must also stay there once the browser has done its own restoring. */
async function expectAt(frame, id) {
  await hasRows(frame);
  await until(() => Math.abs(topIn(frame, id) - 13) <= 1, `row ${id} to be back`);
  await rest();
  expect(topIn(frame, id)).to.be.closeTo(13, 1);
}

describe('a list that scrolls with the page', () => {
  beforeEach(() => afterTest(() => sessionStorage.clear()));

  for (const [name, query] of [
    ['at once', ''],
    ['late', '?late'],
  ]) {
    it(`is back at its row after a reload, with items that come ${name}`, async () => {
      const frame = await open(`long-page.html${query}`);
      await goTo(frame, 600);
      await reload(frame);
      await expectAt(frame, 600);
    });
  }

  it('is back after replaceState and a reload', async () => {
    const frame = await open();
    await goTo(frame, 3000);
    frame.contentWindow.history.replaceState(null, '', '?sort=name');
    await reload(frame);
    await expectAt(frame, 3000);
  });

  it('is back after a link to a fragment and Back, and again after a reload', async () => {
    const frame = await open();
    await goTo(frame, 3000);
    frame.contentDocument.querySelector('a').click();
    await until(() => topIn(frame, 4999));
    await rest();
    frame.contentWindow.history.back();
    await expectAt(frame, 3000);
    await reload(frame);
    await expectAt(frame, 3000);
  });

  it('is back after a link to a fragment and Back, on a page that scrolls smoothly', async () => {
    const frame = await open();
    await goTo(frame, 3000);
    frame.contentDocument.querySelector('a').click();
    await until(() => topIn(frame, 4999));
    await rest();
    frame.contentDocument.documentElement.style.scrollBehavior = 'smooth';
    frame.contentWindow.history.back();
    await expectAt(frame, 3000);
  });

  it('follows a link to a fragment that it has been to before', async () => {
    const frame = await open();
    const follow = () => (frame.contentDocument.querySelector('a').click(), until(() => topIn(frame, 4999)));
    await follow();
    await goTo(frame, 2000);
    frame.contentWindow.location.hash = 'elsewhere';
    await frames();
    await follow();
    await rest();
    expect(topIn(frame, 4999)).to.be.within(0, 300);
  });

  for (const hasApi of [true, false]) {
    describe(`${hasApi ? 'with' : 'without'} the Navigation API`, () => {
      const page = hasApi ? 'long-page.html' : 'long-page.html?no-api';

      beforeEach(function () {
        if (engine !== 'webkit') return;
        this.currentTest.title += ' (WebKit does not go back to the entry before a pushState in a frame)';
        this.skip();
      });

      it('has a row for each entry', async () => {
        const frame = await open(page);
        const { history } = frame.contentWindow;
        await goTo(frame, 1000);
        // Only the Navigation API tells two entries with one URL apart.
        history.pushState(null, '', hasApi ? '' : '?next');
        await goTo(frame, 4000);
        history.back();
        await expectAt(frame, 1000);
        history.forward();
        await expectAt(frame, 4000);
      });

      it("is back when a router makes it anew after Back, though the other page's list outlasts the step", async () => {
        const frame = await open(page);
        const view = frame.contentWindow;
        const route = async () => {
          const old = listIn(frame);
          const next = Object.assign(view.document.createElement('bind-list'), { layout: 'linear', items: old.items });
          next.append(old.querySelector('template').cloneNode(true));
          old.replaceWith(next);
          await frames();
        };
        await goTo(frame, 1000);
        view.history.pushState(null, '', '?next');
        await route();
        await goTo(frame, 4000);
        view.history.back();
        await until(() => view.location.search !== '?next');
        await frames(3);
        await route();
        await expectAt(frame, 1000);
      });
    });
  }

  it('is back in each of two frames with one URL, after the page around them was reloaded', async () => {
    const outer = await open('two-frames.html');
    const inner = () => [...outer.contentDocument.querySelectorAll('iframe')];
    await Promise.all(inner().map(hasRows));
    await Promise.all(inner().map((frame, i) => goTo(frame, 1000 + 2000 * i)));
    await reload(outer);
    await Promise.all(inner().map((frame, i) => expectAt(frame, 1000 + 2000 * i)));
  });

  it('starts at the top on a new visit', async () => {
    const frame = await open();
    await goTo(frame, 3000);
    await loading(frame, () => frame.contentWindow.location.assign(`${FOLDER}long-page.html?other`));
    await loading(frame, () => frame.contentWindow.location.assign(`${FOLDER}long-page.html`));
    await hasRows(frame);
    await rest();
    expect(topIn(frame, 0)).to.be.within(0, 300);
  });

  it('opens the note that release 0cbdb81 stored', async () => {
    const frame = await open();
    // This runs after the list's own listener.
    frame.contentWindow.addEventListener('pagehide', () => {
      const { setItem } = frame.contentWindow.Storage.prototype;
      sessionStorage.clear();
      setItem.call(
        sessionStorage,
        `bind-elements scroll  0 ${location.origin}${FOLDER}long-page.html`,
        '{"version":1,"key":3000,"index":3000,"offset":13,"scroll":0}',
      );
      frame.contentWindow.Storage.prototype.setItem = () => {};
    });
    await reload(frame);
    await expectAt(frame, 3000);
  });
});
