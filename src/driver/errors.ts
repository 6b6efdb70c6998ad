/** A call that cannot be carried out as it stands. The message says what to change. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}

/** Its message has one line a fault, as `file:line: message`. */
export class FaultyRules extends UsageError {
  constructor(
    file: string,
    readonly faults: readonly { line: number; message: string }[],
  ) {
    super(faults.map(({ line, message }) => `${file}:${line}: ${message}`).join('\n'));
  }
}
