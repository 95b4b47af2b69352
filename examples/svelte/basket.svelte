<script lang="ts">
  import 'bind-elements/types/svelte';
  import { setContext } from 'svelte';
  import { FRUIT, PEAR } from '../fruit';
  import { componentRows } from './component-rows';
  import Counter from './counter.svelte';

  setContext('unit', 'kg');
  let fruit = $state.raw(FRUIT);
  const { adapter, itemBinding } = componentRows(Counter);
</script>

<bind-list class="basket" items={fruit} {adapter} {itemBinding} layout="linear" style="height: 200px"></bind-list>
<button class="more" onclick={() => (fruit = [PEAR, ...fruit])}>More than {fruit.length}</button>
