<script setup lang="ts">
import { inject, ref } from 'vue';

defineProps<{ name: string }>();
const unit = inject<string>('unit');
const count = ref(0);
</script>

<template>
  <button @click="count++">{{ name }}: {{ count }} {{ unit }}</button>
</template>
