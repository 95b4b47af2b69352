/* global expect */
import { screen, within } from '@testing-library/dom';

export const range = (length) => Array.from({ length }, (_, index) => index);
export const texts = (role) => screen.queryAllByRole(role).map((element) => element.textContent.trim());
export const inside = (element) => within(element.shadowRoot);

export async function mount(html, properties) {
  document.body.innerHTML = html;
  const element = document.querySelector('bind-list, bind-pager, bind-spinner, bind-view');
  await Object.assign(element, properties).updateComplete;
  return element;
}

/** Fails each test that logs, and gives the lines, for one that means to. */
export function forbidLogs() {
  const logged = [];
  const { error, warn, log } = console;
  beforeEach(() => {
    console.error = console.warn = console.log = (line) => logged.push(line?.stack ?? line);
  });
  afterEach(async () => {
    await new Promise((resolve) => requestAnimationFrame(resolve));
    document.body.replaceChildren();
    Object.assign(console, { error, warn, log });
    expect(logged.splice(0)).toEqual([]);
  });
  return logged;
}
