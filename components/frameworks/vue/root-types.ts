import { Comment, Fragment, isVNode, Text } from 'vue';

/** The tags and components at the top of what a slot gave, through arrays and fragments. */
export function rootTypes(node: unknown): unknown[] {
  if (Array.isArray(node)) return node.flatMap(rootTypes);
  if (!isVNode(node) || node.type === Comment || node.type === Text) return [];
  return node.type === Fragment ? rootTypes(node.children) : [node.type];
}
