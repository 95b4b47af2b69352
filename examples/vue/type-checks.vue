<!-- Never run. The build fails if one of the marked mistakes compiles, or anything else does not. -->
<script setup lang="ts">
import { ObservableField, ObservableList } from 'bind-elements';
import { BindList, BindPager, BindSpinner, useObservable } from 'bind-elements/vue';
import { ref, useTemplateRef } from 'vue';
import { FRUIT, type Fruit } from '../fruit';

const list = useTemplateRef('list');
const id = ref<number | null>(null);
const chosen = ref<Fruit[]>([]);
const page = useObservable(new ObservableField(0));
const fruit = useObservable(new ObservableList(FRUIT));
const toTop = () => list.value?.$el.scrollToIndex(0);
</script>

<template>
  <BindList ref="list" v-model="chosen" :items="fruit" selection="multiple" @item-click="id = $event.item.id" />
  <BindPager v-slot="{ item, index }" v-model="page" :items="FRUIT" controls>{{ item.name }} {{ index + 1 }}</BindPager>
  <BindSpinner v-model="id" :items="FRUIT" item-key="id" form="order" @change="toTop" />
  <BindList v-slot="{ item }" :items="FRUIT">
    <!-- @vue-expect-error A fruit has no colour. -->
    {{ item.colour }}
  </BindList>
  <!-- @vue-expect-error Nor has the item of an event. -->
  <BindPager :items="FRUIT" @page-change="(event) => event.item.colour" />
  <!-- @vue-expect-error There is no such layout. -->
  <BindList :items="FRUIT" layout="circle" />
</template>
