import { ObservableField, observe } from '../../dist/bind-elements.min.js';

/** A field whose changes outlast a reload. Where storage is forbidden, it is an ordinary field. */
export function remembered(name, initial) {
  const key = `bind-elements gallery ${name}`;
  const field = new ObservableField(initial);
  try {
    field.set(JSON.parse(sessionStorage.getItem(key)) ?? initial);
    observe(() => sessionStorage.setItem(key, JSON.stringify(field.get())), field);
  } catch {
    // The gallery works without it.
  }
  return field;
}
