import {
  defineComponent,
  Fragment,
  h,
  onBeforeUnmount,
  onUnmounted,
  onUpdated,
  shallowRef,
  Teleport,
  type FunctionalComponent,
  type ShallowRef,
  type Slot,
  type Slots,
  type VNode,
  type VNodeArrayChildren,
} from 'vue';
import type { Connector } from '../connector.js';
import type { Content } from '../content.js';
import type { Description, Props } from '../description.js';
import { printFallback } from '../print.js';
import { useRenderNow } from './internals.js';
import { rootTypes } from './root-types.js';

/** What the component was last given. */
export interface Given {
  props: Props;
  slots: Slots;
}

interface RowsProps {
  description: Description;
  connector: Connector;
  wasPrinted: boolean;
  /** A ref, since Vue may not patch the content of a `<Suspense>` while one around it is pending. */
  latest: ShallowRef<Given>;
}

interface BoxProps {
  connector: Connector;
  content: Content;
  names: readonly string[];
  render: Slot | undefined;
}

function callSlot(slot: Slot | undefined, names: readonly string[], values: readonly unknown[]): VNode[] | undefined {
  return slot?.(Object.fromEntries(names.map((name, i) => [name, values[i]])));
}

/** A component of its own, so that what one row reads renders only that row again. */
const Box: FunctionalComponent<BoxProps> = ({ connector, content, names, render }) => {
  const nodes = callSlot(render, names, content.values) ?? [];
  return h(Teleport, { to: content.box }, connector.canHold(content, () => rootTypes(nodes)) ? nodes : []);
};
Box.props = ['connector', 'content', 'names', 'render'];

/** What a server prints, until the element has boxes, and then a teleport into each. Scrolling renders only this. */
export const Rows = /* @__PURE__ */ defineComponent(
  (own: RowsProps) => {
    const { description, connector, wasPrinted } = own;
    const renderNow = useRenderNow();
    const contents = shallowRef<readonly Content[]>();
    /** Each teleport leaves marks where it stands. They go here, and not among the element's rows. */
    let marks: HTMLElement | undefined;
    let didShow: (() => void) | undefined;
    const finish = (): void => {
      didShow?.();
      didShow = undefined;
    };
    onUpdated(finish);
    // Teleports are emptied at once, though a <Transition> may keep the element in the page for a while.
    onBeforeUnmount(() => {
      connector.portals.render = undefined;
      finish();
      didShow = connector.portals.willShow([]);
    });
    onUnmounted(finish);
    connector.portals.render = (next): void => {
      contents.value = next;
      // Vue's scheduler would render only after the element has measured.
      renderNow();
      finish();
    };

    return () => {
      const { props, slots } = own.latest.value;
      if (!contents.value && !wasPrinted) return null;
      if (!contents.value) {
        return printFallback(description, props, {
          element: (tag, attributes, ...children) => h(tag, attributes, children as VNodeArrayChildren),
          fragment: (...children) => h(Fragment, children as VNodeArrayChildren),
          slot: (name, ...values) => callSlot(slots[name], description.slots[name], values),
          withRootTypes: (name, values, print) =>
            print(rootTypes(callSlot(slots[name], description.slots[name], values))),
        }) as VNode;
      }
      const shown = connector.preview(contents.value, props);
      finish();
      didShow = connector.portals.willShow(shown);
      const boxes = shown.map((content) =>
        h(Box, {
          key: content.id,
          connector,
          content,
          names: description.slots[content.slot],
          render: slots[content.slot],
        }),
      );
      return h(Teleport, { to: (marks ??= document.createElement('div')) }, boxes);
    };
  },
  { name: 'BindRows', props: ['description', 'connector', 'wasPrinted', 'latest'] },
);
