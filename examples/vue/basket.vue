<script setup lang="ts">
import { BindList } from 'bind-elements/vue';
import { provide, ref } from 'vue';
import { FRUIT, PEAR, type Fruit } from '../fruit';
import Counter from './counter.vue';

provide('unit', 'kg');
const fruit = ref([...FRUIT]);
const chosen = ref<Fruit | null>(null);
</script>

<template>
  <BindList v-model="chosen" class="basket" :items="fruit" item-key="id" layout="linear" style="height: 200px"
    selection="single" aria-label="Basket">
    <template #item="{ item }"><Counter :name="item.name" /></template>
    <template #empty><p>No fruit</p></template>
  </BindList>
  <button class="more" @click="fruit.unshift(PEAR)">More than {{ fruit.length }}</button>
</template>
