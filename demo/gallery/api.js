const plain = (text = '') => text.replaceAll('`', '');

/** The tables of the API tab, for one element of the Custom Elements Manifest. */
export function apiOf({ tagName, description, members, slots, events, cssParts, cssProperties }) {
  const row = (item, name = item.name) => ({ name, description: plain(item.description), type: item.type?.text });
  const member = (item) => row(item, item.kind === 'method' ? `${item.name}()` : (item.attribute ?? `.${item.name}`));
  const tables = {
    'Attributes, .properties and methods()': members.map(member),
    Templates: slots.map((slot) => row(slot, slot.name || '(default)')),
    Events: events.map((event) => row(event)),
    'Parts and custom properties': [...cssParts, ...cssProperties].map((item) => row(item)),
  };
  return {
    tag: tagName,
    description: plain(description),
    tables: Object.entries(tables).flatMap(([title, rows]) => (rows.length > 0 ? { title, rows } : [])),
  };
}
