<script lang="ts">
  import 'bind-elements/types/svelte';
  import { ItemBinding, layout, ObservableField, ObservableList } from 'bind-elements';
  import { FRUIT, PEAR, posted } from '../fruit';

  const fruit = new ObservableList(FRUIT);
  const row = ItemBinding.of('item', layout<{ item: import('../fruit').Fruit }>`<p>@{item.name}</p>`);
  // A field is a store.
  const chosen = new ObservableField<unknown>(null);
  let sent = $state('');
</script>

<form onsubmit={(event) => (sent = posted(event))}>
  <bind-list items={fruit} itemBinding={row} onitem-click={(event) => ($chosen = event.item.id)}></bind-list>
  <bind-spinner name="fruit" items={fruit} item-key="id" value={$chosen} required aria-label="Fruit"
    onchange={(event) => ($chosen = event.currentTarget.value)}></bind-spinner>
  <button type="button" onclick={() => fruit.unshift(PEAR)}>Add</button>
  <button>Send</button>
  <output>{`${$chosen} ${sent}`}</output>
</form>
