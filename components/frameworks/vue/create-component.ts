import { defineComponent, h, nextTick, shallowRef, Suspense, version, watch, type Slots } from 'vue';
import type { CollectionElement } from '../../base/collection-element.js';
import type { BindSpinner } from '../../spinner/spinner.js';
import { Connector } from '../connector.js';
import { OWN_PROPS, type Description, type Props } from '../description.js';
import { clashesWithMember, propertiesOf } from '../properties.js';
import { elementProps } from './element-props.js';
import { followAnswers, followItems } from './follow-items.js';
import { isHydrating, isInSuspense, isOnServer } from './internals.js';
import { Rows, type Given } from './rows.js';

/** Makes the component of an element. */
export function createComponent(description: Description): unknown {
  if (/^(?:2|3\.[0-4])\./.test(version)) {
    throw new Error(`bind-elements/vue needs Vue 3.5 or later, but this is ${version}`);
  }
  const properties = propertiesOf(description);
  const names = [...properties.map(({ name }) => name), 'modelValue'];
  /** The listeners are props, since a component cannot see whether an event that it declares has one. */
  const modelProps = names.flatMap((name) => [modifiersOf(name), listenerOf(name)]);
  /** Only a spinner shows its items' labels, also those of chosen items that have no row. */
  const isSpinner = description.tag === 'bind-spinner';

  return defineComponent({
    name: description.name,
    inheritAttrs: false,
    props: {
      ...Object.fromEntries([...names, ...OWN_PROPS, ...modelProps].map((name) => [name, null])),
      // Only a prop that is declared so becomes true as a bare attribute.
      ...Object.fromEntries(
        properties
          .filter(({ type }) => type === Boolean)
          .map(({ name }) => [name, { type: Boolean, default: undefined }]),
      ),
    },
    emits: [...description.events],
    setup(props: Props, { attrs, emit, slots }) {
      const wasPrinted = isOnServer() || isHydrating();
      const needsOwnSuspense = isInSuspense();
      const modelsOf = (name: string): string[] => (name === description.model(props) ? [name, 'modelValue'] : [name]);
      const isBound = (name: string): boolean => modelsOf(name).some((model) => props[listenerOf(model)]);
      const follow = followAnswers(props, isSpinner, () => connector.recheckRows());
      const connector: Connector = new Connector(description, properties, {
        event: (event) => emit(event.type, event),
        changed: (name, value) => modelsOf(name).forEach((model) => emitModel(props, emit, model, value)),
        chose: () => void nextTick(() => connector.restore(isBound)),
        arranged: (rows, host) => follow(isSpinner ? [...rows, ...chosenIn(host)] : rows),
      });

      watch(
        () => [props.items, followItems(props.items)],
        ([items], [old]) => items === old && connector.reloadItems(),
      );

      const latest = shallowRef<Given>({ props: {}, slots: {} });
      return () => {
        // The rows of removed items must go before Vue comes to render them again.
        followItems(props.items);
        const current = { props: elementProps(description, properties, props), slots: ownSlots(description, slots) };
        latest.value = current;
        const rows = h(Rows, { description, connector, wasPrinted, latest });
        // Vue calls this whenever it has rendered the tag. A pending <Suspense> would hold a lifecycle hook back.
        const ref = (element: unknown): void => {
          if (element) connector.setProps(element as CollectionElement, current.props, Object.keys(current.slots));
        };
        // It also holds back each new teleport, unless that is inside another <Suspense>.
        const content = needsOwnSuspense ? h(Suspense, null, () => rows) : rows;
        return h(description.tag, { ...tagProps(description, attrs), ref }, [content]);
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

function listenerOf(model: string): string {
  return `onUpdate:${model}`;
}

/** With `v-model.number`, Vue would make one number of a whole array. On a `<select>` it converts each value. */
function emitModel(props: Props, emit: (event: string, value: unknown) => void, model: string, value: unknown): void {
  const wantsNumbers = (props[modifiersOf(model)] as { number?: boolean } | undefined)?.number;
  if (!wantsNumbers || !Array.isArray(value)) return emit(`update:${model}`, value);
  const numbers = value.map((each) => (Number.isNaN(parseFloat(each)) ? each : parseFloat(each)));
  for (const listener of [props[listenerOf(model)] ?? []].flat()) (listener as (value: unknown) => void)(numbers);
}

/** A `^` before a name makes Vue set the attribute. */
function tagProps(description: Description, attrs: Props): Props {
  return Object.fromEntries(
    Object.entries(attrs).map(([name, value]) => [clashesWithMember(description, name) ? `^${name}` : name, value]),
  );
}

function ownSlots(description: Description, slots: Slots): Slots {
  const given = { ...slots, item: slots.item ?? slots.default } as Slots;
  return Object.fromEntries(
    Object.keys(description.slots).flatMap((name) => (given[name] ? [[name, given[name]]] : [])),
  );
}
