import { RulesError } from '../rulebook.ts';

/** What `read` gives. If it finds a fault in the rules, `onFault` gets that, and this gives nothing. */
export function unlessFaulty<T>(
  read: () => T,
  onFault?: (fault: RulesError) => void,
): T | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof RulesError)) throw error;
    onFault?.(error);
    return undefined;
  }
}
