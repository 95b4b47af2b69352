// The pages of the suite, by the name of their folder and their table.
import { readFileSync } from 'node:fs';

export const AUTO = 'bind-elements-auto';
export const SINGLE_FILE = 'bind-elements-single-file';
const ours = [AUTO, 'bind-elements-lean', SINGLE_FILE];

/** Searches for a third tag and chooses it, as a user would. The heading and the table must follow. */
async function addTag({ page, call }) {
  await page.click('#picker');
  await page.waitForFunction(() => document.activeElement.closest('#picker'));
  await page.keyboard.type('green', { delay: 100 });
  // Tom Select searches 300 ms after the last key.
  await new Promise((resolve) => setTimeout(resolve, 1000));
  await page.keyboard.press('Enter');
  await call('checkAdded', 'green');
}

/**
 * `moments` has the heading of each time that the page's driver reports, and `yardsticks` the contestants that get a
 * column of ratios. `markup` gives a contestant's own HTML, and `exercise` uses the page once it has been timed.
 */
export const pages = {
  list: {
    title: 'a list of 1,000 rows',
    contestants: [...ours, 'vaadin', 'lit-virtualizer', 'tanstack', 'virtua'],
    moments: { first: 'first row' },
    yardsticks: [SINGLE_FILE, 'vaadin', 'lit-virtualizer'],
  },
  select: {
    title: 'a searchable select of 1,000 items',
    contestants: ours,
    moments: { first: 'first content' },
    yardsticks: [SINGLE_FILE],
  },
  carousel: {
    title: 'a carousel of 20 items',
    contestants: ours,
    moments: { first: 'first content' },
    yardsticks: [SINGLE_FILE],
  },
  whole: {
    title: 'a page with a table, a tag picker and a carousel',
    contestants: [...ours, 'glued'],
    moments: { first: 'first content', all: 'all three' },
    yardsticks: [SINGLE_FILE, 'glued'],
    markup: (contestant) =>
      readFileSync(new URL(`whole/${ours.includes(contestant) ? 'ours' : contestant}.html`, import.meta.url), 'utf8'),
    exercise: addTag,
  },
};
