/** As many items to a page as fit, in order. One that is taller than a page has a page to itself. */
export function paginated<Item>(
  items: readonly Item[],
  heightOf: (item: Item) => number,
  room: number,
): Item[][] {
  const pages: Item[][] = [];
  let used = Infinity;
  for (const item of items) {
    used += heightOf(item);
    if (used > room) {
      pages.push([]);
      used = heightOf(item);
    }
    pages.at(-1)?.push(item);
  }
  return pages;
}
