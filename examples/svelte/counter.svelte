<script lang="ts">
  import { getContext } from 'svelte';
  import type { Fruit } from '../fruit';

  const { item }: { item: Fruit } = $props();
  const unit = getContext<string>('unit');
  let count = $state(0);
</script>

<button onclick={() => count++}>{item.name}: {count} {unit}</button>
