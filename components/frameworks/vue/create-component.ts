import {
  defineComponent,
  getCurrentInstance,
  h,
  inject,
  isReactive,
  nextTick,
  onMounted,
  shallowRef,
  ssrContextKey,
  version,
  watch,
  type Slots,
} from 'vue';
import type { CollectionElement } from '../../base/collection-element.js';
import { Connector } from '../connector.js';
import { OWN_PROPS, type Description, type Props } from '../description.js';
import { propertiesOf } from '../properties.js';
import { elementProps } from './element-props.js';
import { Rows } from './rows.js';

/** Makes the component of an element. */
export function createComponent(description: Description): unknown {
  if (/^(?:2|3\.[0-4])\./.test(version)) {
    throw new Error(`bind-elements/vue needs Vue 3.5 or later, but this is ${version}`);
  }
  const properties = propertiesOf(description);
  const names = [...properties.map(({ name }) => name), 'modelValue'];

  return defineComponent({
    name: description.name,
    props: {
      ...Object.fromEntries([...names, ...OWN_PROPS, 'modelModifiers'].map((name) => [name, null])),
      // Only a prop that is declared so becomes true as a bare attribute.
      ...Object.fromEntries(
        properties
          .filter(({ type }) => type === Boolean)
          .map(({ name }) => [name, { type: Boolean, default: undefined }]),
      ),
    },
    emits: [...description.events, ...names.map((name) => `update:${name}`)],
    setup(props: Props, { emit, slots }) {
      const instance = getCurrentInstance()!;
      // While it is hydrated, a component has its element from the start.
      const wasPrinted = !!(inject(ssrContextKey, null) ?? instance.vnode.el);
      const element = shallowRef<CollectionElement>();
      const modelsOf = (name: string): string[] => (name === description.model(props) ? [name, 'modelValue'] : [name]);
      const isBound = (name: string): boolean =>
        modelsOf(name).some((model) => instance.vnode.props?.[`onUpdate:${model}`]);
      const connector: Connector = new Connector(description, properties, {
        event: (event) => emit(event.type, event),
        changed: (name, value) => modelsOf(name).forEach((model) => emit(`update:${model}`, value)),
        chose: () => void nextTick(() => connector.restore(isBound)),
      });

      let current: { props: Props; slots: Slots };
      const update = (): void => connector.update(element.value!, current.props, Object.keys(current.slots));
      onMounted(update);
      watch(
        () => [props.items, followArray(props.items)],
        ([items], [old]) => items === old && connector.reloadItems(),
      );

      return () => {
        // The rows of removed items must go before Vue comes to render them again.
        followArray(props.items);
        current = { props: elementProps(description, properties, props), slots: ownSlots(description, slots) };
        const rows = h(Rows, { description, connector, wasPrinted, ...current });
        return h(description.tag, { ref: element, onVnodeUpdated: update }, [rows]);
      };
    },
  });
}

/** Starting to iterate follows the whole of a reactive array, without reading any of it. */
function followArray(items: unknown): unknown {
  return Array.isArray(items) && isReactive(items) && items.values();
}

function ownSlots(description: Description, slots: Slots): Slots {
  const given = { ...slots, item: slots.item ?? slots.default } as Slots;
  return Object.fromEntries(
    Object.keys(description.slots).flatMap((name) => (given[name] ? [[name, given[name]]] : [])),
  );
}
