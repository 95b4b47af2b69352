import { expect, fixture } from '@open-wc/testing';
import { BindList, BindPager, BindSpinner, BindView } from 'bind-elements';
import { isSettable } from '../../components/base/read-only-properties.js';

function settableNames(type) {
  if (type === HTMLElement) return [];
  const own = Object.entries(Object.getOwnPropertyDescriptors(type.prototype));
  return [
    ...own.filter(([, each]) => isSettable(each)).map(([name]) => name),
    ...settableNames(Object.getPrototypeOf(type)),
  ];
}

describe('a property that was set before the tag was defined', () => {
  for (const [index, type] of [BindList, BindPager, BindSpinner, BindView].entries()) {
    it(`never hides an accessor of ${type.name}`, async () => {
      const element = await fixture(`<early-${index}></early-${index}>`);
      const names = settableNames(type);
      for (const name of names) element[name] = null;
      customElements.define(`early-${index}`, class extends type {});
      await element.updateComplete;
      expect(names).not.to.deep.equal([]);
      expect(names.filter((name) => Object.hasOwn(element, name))).to.deep.equal([]);
    });
  }
});
