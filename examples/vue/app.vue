<script setup lang="ts">
import 'bind-elements/types/vue';
import { ObservableList } from 'bind-elements';
import { reactive } from 'vue';
import { FRUIT, PEAR, posted } from '../fruit';

const state = reactive({ fruit: new ObservableList(FRUIT), chosen: null as unknown, sent: '' });
</script>

<template>
  <form @submit="state.sent = posted($event)">
    <bind-list :items="state.fruit" @item-click="state.chosen = $event.item.id">
      <template slot="item" item-type="import('../fruit').Fruit"><p>@{item.name}</p></template>
    </bind-list>
    <bind-spinner name="fruit" :items="state.fruit" item-key="id" :value="state.chosen" required aria-label="Fruit"
      @change="state.chosen = $event.currentTarget.value" />
    <button type="button" @click="state.fruit.unshift(PEAR)">Add</button>
    <button>Send</button>
    <output>{{ `${state.chosen} ${state.sent}` }}</output>
  </form>
</template>
