// The settings of TanStack Virtual in React and in Vue, which are those of its contestant without a framework.
export const options = { estimateSize: () => 58, anchorTo: 'end' };

export const scrollerStyle = { overflow: 'auto', overflowAnchor: 'none', contain: 'strict' };
export const contentStyle = (height) => ({ position: 'relative', height: `${height}px` });
export const rowStyle = (start) => ({
  position: 'absolute',
  top: 0,
  left: 0,
  width: '100%',
  transform: `translateY(${start}px)`,
});
