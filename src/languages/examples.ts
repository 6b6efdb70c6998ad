// The text of every example but the one that the page opens on. The page loads this on demand.
export const examples = import.meta.glob<string>(
  ['./*/examples/*', '!./oat-core/examples/first.oatc'],
  { query: '?raw', import: 'default', eager: true },
);
