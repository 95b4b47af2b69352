import {
  callWithAsyncErrorHandling,
  defineComponent,
  ErrorCodes,
  getCurrentInstance,
  h,
  inject,
  nextTick,
  onMounted,
  shallowRef,
  ssrContextKey,
  version,
  watch,
  type ComponentInternalInstance,
  type Slots,
} from 'vue';
import type { CollectionElement } from '../../base/collection-element.js';
import type { BindSpinner } from '../../spinner/spinner.js';
import { Connector } from '../connector.js';
import { OWN_PROPS, type Description, type Props } from '../description.js';
import { propertiesOf } from '../properties.js';
import { elementProps } from './element-props.js';
import { followAnswers, followItems } from './follow-items.js';
import { Rows } from './rows.js';

/** Makes the component of an element. */
export function createComponent(description: Description): unknown {
  if (/^(?:2|3\.[0-4])\./.test(version)) {
    throw new Error(`bind-elements/vue needs Vue 3.5 or later, but this is ${version}`);
  }
  const properties = propertiesOf(description);
  const names = [...properties.map(({ name }) => name), 'modelValue'];
  /** Only a spinner shows its items' labels, also those of chosen items that have no row. */
  const isSpinner = description.tag === 'bind-spinner';

  return defineComponent({
    name: description.name,
    props: {
      ...Object.fromEntries([...names, ...OWN_PROPS, ...names.map(modifiersOf)].map((name) => [name, null])),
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
      const follow = followAnswers(props, isSpinner, () => connector.recheckRows());
      const connector: Connector = new Connector(description, properties, {
        event: (event) => emit(event.type, event),
        changed: (name, value) => modelsOf(name).forEach((model) => emitModel(instance, model, value)),
        chose: () => void nextTick(() => connector.restore(isBound)),
        arranged: (rows, host) => follow(isSpinner ? [...rows, ...chosenIn(host)] : rows),
      });

      let current: { props: Props; slots: Slots };
      const update = (): void => connector.update(element.value!, current.props, Object.keys(current.slots));
      onMounted(update);
      watch(
        () => [props.items, followItems(props.items)],
        ([items], [old]) => items === old && connector.reloadItems(),
      );

      return () => {
        // The rows of removed items must go before Vue comes to render them again.
        followItems(props.items);
        current = { props: elementProps(description, properties, props), slots: ownSlots(description, slots) };
        const rows = h(Rows, { description, connector, wasPrinted, ...current });
        return h(description.tag, { ref: element, onVnodeUpdated: update }, [rows]);
      };
    },
  });
}

function chosenIn(spinner: CollectionElement): { item: unknown; index: number }[] {
  return (spinner as BindSpinner).selectedItems.map((item) => ({ item, index: -1 }));
}

function modifiersOf(model: string): string {
  return `${model === 'modelValue' ? 'model' : model}Modifiers`;
}

/** With `v-model.number`, Vue would make one number of a whole array. On a `<select>` it converts each value. */
function emitModel(instance: ComponentInternalInstance, model: string, value: unknown): void {
  const wantsNumbers = (instance.props[modifiersOf(model)] as { number?: boolean } | undefined)?.number;
  if (!wantsNumbers || !Array.isArray(value)) return instance.emit(`update:${model}`, value);
  const numbers = value.map((each) => (Number.isNaN(parseFloat(each)) ? each : parseFloat(each)));
  const handlers = instance.vnode.props?.[`onUpdate:${model}`];
  callWithAsyncErrorHandling(handlers, instance, ErrorCodes.COMPONENT_EVENT_HANDLER, [numbers]);
}

function ownSlots(description: Description, slots: Slots): Slots {
  const given = { ...slots, item: slots.item ?? slots.default } as Slots;
  return Object.fromEntries(
    Object.keys(description.slots).flatMap((name) => (given[name] ? [[name, given[name]]] : [])),
  );
}
