import { choiceValue, standsFor } from './value.js';

export function readSelect(select: HTMLSelectElement): unknown {
  const values = [...select.selectedOptions].map(choiceValue);
  return select.multiple ? values : (values[0] ?? null);
}

/** Selects the options for `value`, now and whenever the options change, until the returned function is called. */
export function writeSelect(select: HTMLSelectElement, value: unknown): () => void {
  const choose = (): void => {
    const options = [...select.options];
    if (select.multiple) {
      const values = new Set(toValues(value).map((each) => (Object(each) === each ? each : String(each ?? ''))));
      for (const option of options) {
        const selected = values.has(choiceValue(option)) || values.has(option.value);
        if (option.selected !== selected) option.selected = selected;
      }
    } else {
      select.selectedIndex = options.findIndex((option) => standsFor(option, value));
    }
  };
  choose();
  const observer = new MutationObserver(choose);
  observer.observe(select, { childList: true, subtree: true, characterData: true, attributeFilter: ['value'] });
  return () => observer.disconnect();
}

export function isCollection(value: unknown): value is Iterable<unknown> {
  return Object(value) === value && Symbol.iterator in (value as object);
}

function toValues(value: unknown): unknown[] {
  return isCollection(value) ? [...value] : value == null ? [] : [value];
}
