import { mount, texts } from '../../support/mount.js';

export const CITIES = ['Oslo', 'São Paulo', 'San José', 'Łódź', 'Lausanne', 'Tromsø'];
export const cities = (names = CITIES) => names.map((name, i) => ({ id: i + 1, name }));

/** A labelled spinner of cities in a form, with a text field after it. */
export function spinnerWith(attributes = '', properties = {}, templates = '') {
  const spinner = `<bind-spinner id="city" name="city" item-key="id" ${attributes}>${templates}</bind-spinner>`;
  return mount(`<form><label for="city">City</label> ${spinner} <input aria-label="Next"></form>`, {
    items: cities(),
    ...properties,
  });
}

export const part = (spinner, name) => spinner.shadowRoot.querySelector(`[part=${name}]`);
export const combobox = (spinner) => spinner.shadowRoot.querySelector('[role=combobox]');
export const options = (spinner) => texts(spinner, '[role=option]');
export const option = (spinner, text) =>
  [...spinner.querySelectorAll(':scope > :not([slot])')].find((each) => each.textContent.trim() === text);
export const active = (spinner) => combobox(spinner).ariaActiveDescendantElement?.textContent;
export const face = (spinner) => spinner.querySelector('[slot=face]')?.textContent;
export const posted = (spinner) => new FormData(spinner.form).getAll(spinner.name);
export const spoken = (spinner) => spinner.shadowRoot.querySelector('[role=status]').textContent;

/** The chips that are seen. */
export const chipBoxes = (spinner) =>
  [...spinner.shadowRoot.querySelectorAll('[part=chip]')].filter((chip) => chip.offsetWidth > 0);
export const chips = (spinner) =>
  chipBoxes(spinner).map((chip) => chip.querySelector('slot').assignedElements()[0].textContent);
