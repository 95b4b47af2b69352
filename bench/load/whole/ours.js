// Our contestant for ours.html, apart from its imports, which differ between the entries.
import { firstChoice, offers, rowsWith, tags } from './data.js';

export const mountWith = (computed, ObservableField) => () => {
  const chosen = new ObservableField(firstChoice);
  const rows = computed(() => rowsWith(chosen.get()));
  document.querySelector('bind-view').variables = { tags, chosen, rows, offers };
};
