/** Set well above real use, so that input past them is refused quickly and within memory. */
export const LIMITS = {
  /** Characters of source, with its includes. */
  source: 4 * 1024 * 1024,
  applications: 5_000_000,
  /** Goals that wait on one another at one time. */
  depth: 500_000,
} as const;

/** Input that Vdash will not judge. The message gives the reason. */
export class Refusal extends Error {}
