import {
  createElement,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
  version,
  type ReactNode,
  type Ref,
} from 'react';
import type { CollectionElement } from '../../base/collection-element.js';
import { Connector } from '../connector.js';
import { OWN_PROPS, type Description, type Props } from '../description.js';
import { clashesWithMember, prefixed, propertiesOf } from '../properties.js';
import { Rows, type Renderers } from './rows.js';

type Handler = ((value: unknown) => void) | undefined;

const changeHandler = (name: string): string => `${prefixed('on', name)}Change`;

/**
 * Reads a spinner's `value` and `defaultValue`. A form library has a multiple choice in `value`, as on a `<select>`, and
 * starts with undefined, null or ''. The element gives an array back only if it got one, so those become `[]`.
 */
function splitValue(props: Props): { props: Props; defaults: Props } {
  const { multiple, value, defaultValue } = props;
  const takesArray = multiple && ('value' in props || 'defaultValue' in props) && !('values' in props);
  const normalise = (given: unknown): unknown => (takesArray && (given ?? '') === '' ? [] : given);
  if (value !== undefined) return { props: { ...props, value: normalise(value) }, defaults: {} };
  const preset = normalise(defaultValue);
  return { props, defaults: preset === undefined ? {} : { value: preset } };
}

/** Makes the component of an element. */
export function createComponent(description: Description): (props: object) => ReactNode {
  if (parseInt(version) < 19) throw new Error(`bind-elements/react needs React 19 or later, but this is ${version}`);
  const properties = propertiesOf(description);
  const hasValue = properties.some(({ name }) => name === 'value');
  const slots = Object.keys(description.slots);
  /** All other props go to the tag, as they would on any element. */
  const ownProps = new Set([
    ...properties.flatMap(({ name }) => [name, changeHandler(name)]),
    ...description.events.map((type) => prefixed('on', type)),
    ...slots.map((slot) => prefixed('render', slot)),
    ...OWN_PROPS,
    'defaultValue',
    'children',
  ]);

  const handles = (props: Props, type: string): boolean =>
    description.events.includes(type) && !!props[prefixed('on', type)];

  function Component(given: Props): ReactNode {
    const { props, defaults } = hasValue ? splitValue(given) : { props: given, defaults: {} };
    const element = useRef<CollectionElement>(null);
    const committed = useRef(props);
    // Set in the same batch as whatever the handlers set, so that its effect sees their answer.
    const [choice, setChoice] = useState<{ type: string }>();
    const [connector] = useState(
      () =>
        new Connector(description, properties, {
          event: (event) => {
            // `onSortChange` is the change handler of `sort`, and so gets the value.
            if (event.type !== 'sort-change') (committed.current[prefixed('on', event.type)] as Handler)?.(event);
          },
          changed: (name, value) => (committed.current[changeHandler(name)] as Handler)?.(value),
          chose: (type) => setChoice({ type }),
        }),
    );
    const renderers = Object.fromEntries(
      slots.map((slot) => [slot, props[prefixed('render', slot)]]).filter(([, render]) => render),
    ) as Renderers;

    useLayoutEffect(() => {
      committed.current = props;
      connector.setProps(element.current!, props, Object.keys(renderers), defaults);
    });
    useLayoutEffect(() => {
      if (!choice) return;
      const isHandled = handles(committed.current, choice.type) || handles(committed.current, 'change');
      connector.restore((name) => isHandled || !!committed.current[changeHandler(name)]);
    }, [connector, choice]);
    useLayoutEffect(() => {
      // An element drops a chosen item that leaves, and these events do not tell of that. Now it may be back.
      const isHandled = handles(committed.current, 'change') || handles(committed.current, 'selection-change');
      if (isHandled) connector.restore((name) => !committed.current[changeHandler(name)]);
    }, [connector, props.items]);
    useImperativeHandle(props.ref as Ref<CollectionElement>, () => element.current!, []);

    const attributes = Object.fromEntries(
      Object.entries(props)
        .filter(([name]) => !ownProps.has(name))
        // In capitals it is no member's name, so React sets an attribute, whose case does not matter.
        .map(([name, value]) => [clashesWithMember(description, name) ? name.toUpperCase() : name, value]),
    );
    return createElement(
      description.tag,
      // An element that is defined before it is hydrated has given itself attributes, such as a role.
      { ...attributes, ref: element, suppressHydrationWarning: true },
      props.children as ReactNode,
      createElement(Rows, { description, connector, props: { ...props, ...defaults }, renderers }),
    );
  }
  Component.displayName = description.name;
  return Component as (props: object) => ReactNode;
}
