import { expect } from '@open-wc/testing';
import { ObservableList } from 'bind-elements';
import { nextFrame, until } from '../../support/index.js';
import { frames, mount, range, record } from '../../support/mount.js';

export const part = (pager, name) => pager.shadowRoot.querySelector(`[part~=${name}]`);
export const parts = (pager, name) => [...pager.shadowRoot.querySelectorAll(`[part~=${name}]`)];
export const announced = (pager) => pager.shadowRoot.querySelector('[role=status]').textContent;

/** The pages that can be seen, from the start of the view, each with its distances from there to its two edges. */
export function pagesInView(pager) {
  const view = part(pager, 'pages').getBoundingClientRect();
  const vertical = pager.orientation === 'vertical';
  const rtl = getComputedStyle(pager).direction === 'rtl';
  return [...pager.querySelectorAll(':scope > :not(template, [slot])')]
    .map((page) => {
      const box = page.getBoundingClientRect();
      const start = vertical ? box.top - view.top : rtl ? view.right - box.right : box.left - view.left;
      return { page, start, end: start + (vertical ? box.height : box.width) };
    })
    .filter(({ start, end }) => end > 1.5 && start < (vertical ? view.height : view.width) - 1.5)
    .sort((a, b) => a.start - b.start);
}

/** A character for each dot, with an X for the current one. */
export const dots = (pager) =>
  parts(pager, 'dot')
    .map(({ ariaCurrent }) => (ariaCurrent ? 'X' : '.'))
    .join('');

/** What a user sees of these pagers: the pages in view, where they are, which can be used, and the current dot. */
export function picture(...pagers) {
  const describe = ({ page, start }) => [page.textContent, start, page.inert, page.tabIndex];
  return JSON.stringify(pagers.map((pager) => [pagesInView(pager).map(describe), dots(pager)]));
}

/** The last pixels of a glide are several frames apart, and a swipe ends with a pause. This many frames outlast both. */
const STILL_FRAMES = 9;
/** A glide that the browser drops, or a wheel stops, is finished after a pause. This many frames outlast that pause. */
export const LONG_PAUSE = 45;

/** Returns a condition for `until`, which holds once `look` has given the same answer for several frames in a row. */
export function stillness(look: () => unknown, frameCount = STILL_FRAMES) {
  let [last, still] = [undefined, 0];
  return () => {
    const now = look();
    still = now === last ? still + 1 : 0;
    last = now;
    return still >= frameCount;
  };
}

/** Waits until nothing that a user can see of a pager moves or changes. */
export function rest(pager) {
  return until(
    stillness(() => picture(pager)),
    'the pages to come to rest',
  );
}

/** Waits until the pagers have stood still for some frames with `assert` passing. Fails if they stop anywhere else. */
export function restWhere(pagers, assert) {
  const look = () => picture(...pagers);
  const [isStill, isStuck] = [stillness(look), stillness(look, LONG_PAUSE)];
  return until(() => {
    const stuck = isStuck();
    if (!isStill()) return false;
    try {
      assert();
      return true;
    } catch (error) {
      if (stuck) throw error;
      return false;
    }
  }, 'the pages to come to rest');
}

/** Fails if anything that a user can see of one pager or several changes in the next frames. */
export async function expectToStay(pagers, frameCount = STILL_FRAMES) {
  const look = () => picture(...[pagers].flat());
  const before = look();
  for (let frame = 0; frame < frameCount; frame++) {
    await nextFrame();
    expect(look(), 'the pages at rest').to.equal(before);
  }
}

/** Waits until a page is the current one and lies at the start of the view. */
export function arrivalAt(pager, index) {
  return until(() => {
    const [first] = pagesInView(pager);
    return pager.currentIndex === index && first?.page.tabIndex === 0 && Math.abs(first.start) <= 1;
  }, `page ${index}`);
}

/** Says what is wrong with the pages in view, if they leave a blank or are not neighbours in the list. */
export function flawInView(pager, items, gap = 0) {
  const seen = pagesInView(pager);
  const view = part(pager, 'pages').getBoundingClientRect();
  const length = pager.orientation === 'vertical' ? view.height : view.width;
  const names = seen.map(({ page }) => page.dataset.item);
  const at = names.map((name) => [...items].indexOf(name));
  if (at.some((index, i) => index < 0 || index !== (at[0] + i) % items.length)) return `${names} are not neighbours`;
  if (!seen.length || seen[0].start > gap + 2) return `a blank before ${names}`;
  if (seen.some(({ start }, i) => i > 0 && Math.abs(start - seen[i - 1].end - gap) > 1)) return `a hole in ${names}`;
  const allFit = seen.length === items.length && Math.abs(seen[0].start) <= 1 && !(pager.loop && items.length > 1);
  return seen.at(-1).end < length - gap - 2 && !allFit ? `a blank after ${names}` : undefined;
}

/** For a drag whose way does not matter. Each of its steps takes a frame. */
export const QUICK = { steps: 3 };

export const CARD =
  '<template slot="item"><div data-item="@{item}" style="min-height: 80px"><a href="#" onclick="return false">@{item}</a></div></template>';

/** A pager of 600 px with the items a, b, c and so on. */
export async function carouselOf(count, attributes = '', style = '', properties = {}) {
  const items = new ObservableList(range(count, (i) => (i < 26 ? String.fromCharCode(97 + i) : `p${i}`)));
  const pager = await mount(
    `<bind-pager ${attributes} aria-label="Cards" style="width: 600px; ${style}">${CARD}</bind-pager><input aria-label="After">`,
    { items, ...properties },
  );
  return { pager, items, changes: record(pager, 'page-change', ({ index }) => index) };
}

/** Waits until exactly these items are in view, all usable, and the pager has come to rest. */
export function viewOf(pager, expected: string) {
  const isStill = stillness(() => picture(pager));
  const names = () => pagesInView(pager).map(({ page }) => (page.inert ? '-' : page.dataset.item));
  return until(() => isStill() && names().join('') === expected, `${expected} in view`).catch((error) => {
    const { localName, textContent } = document.activeElement;
    error.message += `. It shows ${names().join('')} at index ${pager.currentIndex}`;
    if (pager.contains(document.activeElement)) error.message += `, with the focus on <${localName}>${textContent}`;
    throw error;
  });
}

/**
 * Fails if an autoplay of 10 ms turns a page. It starts once a frame has shown the pager to be on screen. Timers fire in
 * order, so a turn that was due would come before ours ends, however busy the machine is.
 */
export async function expectNoTurn(changes) {
  const before = changes.length;
  await frames(2);
  for (let round = 0; round < 3; round++) await new Promise((resolve) => setTimeout(resolve, 11));
  expect(changes).to.have.length(before);
}
