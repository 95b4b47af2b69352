import { Fragment, isValidElement, type ReactNode } from 'react';

/** The tags and components at the top of what a render function gave, through arrays and fragments. */
export function rootTypes(node: ReactNode): unknown[] {
  if (Array.isArray(node)) return node.flatMap(rootTypes);
  if (!isValidElement<{ children?: ReactNode }>(node)) return [];
  return node.type === Fragment ? rootTypes(node.props.children) : [node.type];
}
