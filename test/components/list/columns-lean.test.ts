import { expect } from '@open-wc/testing';
import 'bind-elements/features/table';
import 'bind-elements/lean/list';
import { captureErrors } from '../../support/errors.js';
import { until } from '../../support/wait.js';

it('a lean table names the import for its headings, and gets their buttons when that arrives', async () => {
  const errors = captureErrors();
  const root = document.body.appendChild(document.createElement('div'));
  const table = (heading) =>
    `<bind-list layout="table" items="[1]"><template slot="header"><tr><th data-sort="id">${heading}</th></tr></template></bind-list>`;
  root.innerHTML = table('<button>Own</button>') + table('Id');
  await until(() => root.querySelectorAll('th').length === 2);
  expect(errors.length).to.equal(1);
  expect(errors[0].message).to.contain("import 'bind-elements/features/columns'");
  await import('bind-elements/features/columns');
  await until(() => root.querySelector('button[aria-label=Id]'));
  root.remove();
});
