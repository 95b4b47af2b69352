import { ObservableList } from 'bind-elements';
import { until } from '../../support/index.js';
import { mount, range, record } from '../../support/mount.js';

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

/** Waits until a page is the current one and lies at the start of the view. */
export function arrivalAt(pager, index) {
  return until(() => {
    const [first] = pagesInView(pager);
    const atRest = !pager.shadowRoot.querySelector('.pulled');
    return atRest && pager.currentIndex === index && first?.page.tabIndex === 0 && Math.abs(first.start) <= 1;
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
export async function viewOf(pager, expected: string) {
  let still = 0;
  let last;
  await until(() => {
    const seen = pagesInView(pager);
    still = seen[0]?.start === last ? still + 1 : 0;
    last = seen[0]?.start;
    const names = seen.map(({ page }) => (page.inert ? '-' : page.dataset.item)).join('');
    // The last pixels of a glide are several frames apart, and Firefox drops a wheel turn that comes before them.
    return names === expected && still > 8 && !pager.shadowRoot.querySelector('.pulled');
  }, `${expected} in view`);
}
