/* global expect */
import { screen, within } from '@testing-library/dom';
import { userEvent } from '@testing-library/user-event';
import 'bind-elements';

test('the user chooses a fruit', async () => {
  document.body.innerHTML = `<bind-spinner aria-label="Fruit" items='["Fig", "Plum"]'></bind-spinner>`;
  const spinner = document.querySelector('bind-spinner');
  await spinner.updateComplete;

  await userEvent.click(within(spinner.shadowRoot).getByRole('combobox', { name: 'Fruit' }));
  await userEvent.click(screen.getByRole('option', { name: 'Plum' }));
  expect(spinner.value).toBe('Plum');
});
