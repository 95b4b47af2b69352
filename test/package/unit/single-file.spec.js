/* global expect */
import { forbidLogs, mount, range, texts } from './support.js';

forbidLogs();

test('the single file works, and changes no global and no prototype', async () => {
  const shared = [globalThis, document, Element.prototype, HTMLElement.prototype, ShadowRoot.prototype];
  // Lit keeps a few records of its own.
  const isLits = (name) => /^(?:lit|reactiveElement)/.test(name);
  const names = () => shared.map((each) => Object.getOwnPropertyNames(each).filter((name) => !isLits(name)));
  const before = names();
  await import('bind-elements/dist/bind-elements.min.js');
  await mount('<bind-list layout="linear"><template><p>@{item}</p></template></bind-list>', { items: range(99) });
  expect(texts('listitem')).toHaveLength(20);
  expect(names()).toEqual(before);
});
