import type { ReactNode } from 'react';

/** Stands for a part of the page that loads on demand, and did not. */
export function Missing(): ReactNode {
  return <span role="alert">This could not be loaded. Check the connection, and reload.</span>;
}
