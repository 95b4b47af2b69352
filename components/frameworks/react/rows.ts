import {
  Component,
  createElement,
  Fragment,
  memo,
  Suspense,
  useState,
  useSyncExternalStore,
  type ReactNode,
} from 'react';
import { createPortal } from 'react-dom';
import type { Connector } from '../connector.js';
import type { Content } from '../content.js';
import type { Description, Props } from '../description.js';
import { printFallback } from '../print.js';
import { rootTypes } from './root-types.js';
import { useContents } from './use-contents.js';

type Render = (...values: readonly unknown[]) => ReactNode;

/** By slot. */
export type Renderers = Readonly<Record<string, Render | undefined>>;

interface RowsProps {
  description: Description;
  connector: Connector;
  props: Props;
  renderers: Renderers;
}

/** What a server prints, until the element has boxes, and then a portal into each. Scrolling renders only this. */
export function Rows({ description, connector, props, renderers }: RowsProps): ReactNode {
  const { portals } = connector;
  const [wasPrinted] = useState(useIsServerRender());
  const contents = useContents(portals);

  if (contents) return createElement(Boxes, { connector, renderers, contents: connector.preview(contents, props) });
  if (!wasPrinted) return null;
  return printFallback(description, props, {
    element: (tag, attributes, ...children) => createElement(tag, attributes, ...(children as ReactNode[])),
    fragment: (...children) => createElement(Fragment, null, ...(children as ReactNode[])),
    slot: (name, ...values) => renderers[name] && createElement(Slot, { render: renderers[name], values }),
    withRootTypes: (name, values, print) => createElement(Probe, { render: renderers[name], values, print }),
  }) as ReactNode;
}

const subscribeToNothing = () => (): void => {};

/** True on a server, and while what it rendered is hydrated. */
function useIsServerRender(): boolean {
  return useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => true,
  );
}

function Slot({ render, values }: { render: Render; values: readonly unknown[] }): ReactNode {
  return render(...values);
}

interface ProbeProps {
  render: Render | undefined;
  values: readonly unknown[];
  print(types: readonly unknown[]): unknown;
}

/** A component, since a render function may use hooks. */
function Probe({ render, values, print }: ProbeProps): ReactNode {
  return print(rootTypes(render?.(...values))) as ReactNode;
}

function BoxContent({
  connector,
  content,
  render,
}: {
  connector: Connector;
  content: Content;
  render: Render;
}): ReactNode {
  const node = render(...content.values);
  return connector.canHold(content, () => rootTypes(node)) ? node : null;
}

interface BoxProps {
  connector: Connector;
  content: Content;
  render: Render | undefined;
  renderPlaceholder: Render | undefined;
}

/** Each has a boundary of its own, or a row that suspends as it scrolls into view would hide the whole list. */
const Box = /* @__PURE__ */ memo(function Box({ connector, content, render, renderPlaceholder }: BoxProps) {
  const { box, row, values } = content;
  const fallback = row && renderPlaceholder && createElement(Slot, { render: renderPlaceholder, values: [values[1]] });
  const inside = render && createElement(BoxContent, { connector, content, render });
  return createPortal(createElement(Suspense, { fallback }, inside), box);
});

/** A class, since no hook runs before React changes the DOM. */
class Boxes extends Component<{ connector: Connector; contents: readonly Content[]; renderers: Renderers }> {
  override componentDidMount(): void {
    this.getSnapshotBeforeUpdate()();
  }

  override getSnapshotBeforeUpdate(): () => void {
    return this.props.connector.portals.willShow(this.props.contents);
  }

  override componentDidUpdate(_props: unknown, _state: unknown, didShow: () => void): void {
    didShow();
  }

  override render(): ReactNode {
    const { connector, contents, renderers } = this.props;
    return contents.map((content) =>
      createElement(Box, {
        key: content.id,
        connector,
        content,
        render: renderers[content.slot],
        renderPlaceholder: renderers.placeholder,
      }),
    );
  }
}
