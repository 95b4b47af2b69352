/* global expect */
import 'bind-elements/lean/list';
import 'bind-elements/features/virtual';
import { forbidLogs, mount, range, texts } from './support.js';

forbidLogs();

test('a lean entry works without a full one', async () => {
  await mount('<bind-list layout="linear"><template><p>@{item}</p></template></bind-list>', { items: range(99) });
  expect(texts('listitem')).toEqual(range(20).map(String));
});
