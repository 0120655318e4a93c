export const generalLimits = {
  /** Levels of nested elements in any XML input. */
  xmlDepth: 1_000,
  /** Bytes of a deposit file. */
  depositBytes: 400 * 2 ** 20,
  /** Files in one deposit. */
  depositFiles: 200_000,
  /** Bytes of a policy or IDS file. */
  policyBytes: 64 * 2 ** 20,
} as const;
