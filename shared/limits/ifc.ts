export const ifcLimits = {
  /** Levels of nested lists in one STEP instance. IFC itself needs four. */
  nesting: 64,
  /** Bytes of one string, as written. */
  stringBytes: 16 * 2 ** 20,
  /** Bytes of one instance, with the comments and white space before it. */
  instanceBytes: 256 * 2 ** 20,
  /** Characters of an entity's or enumeration value's name. */
  keywordLength: 255,
  /** Different entity and enumeration names in one file. IFC has about 3,000. */
  keywords: 60_000,
  /** The largest instance name. */
  instanceName: Number.MAX_SAFE_INTEGER,
  /** Bytes of the model inside an ifcZIP. */
  zipExpandedBytes: 16 * 2 ** 30,
  /** How many times the size of an ifcZIP the model inside it may be. Real models reach about 20. */
  zipRatio: 200,
  /** A model inside an ifcZIP may expand to this many bytes whatever the ratio. */
  zipRatioFreeBytes: 16 * 2 ** 20,
  /** Describing a model may read its instances again up to this many times the file's size, plus the bytes below. */
  rereading: 8,
  rereadingFreeBytes: 32 * 2 ** 20,
  /** Findings of one code in one file. Further faults are counted together in one more. */
  findingGroups: 100,
  /** Characters of a text in the summary. */
  summaryText: 2_048,
  /** Web links, rooms, room connections, storeys and classification references in the summary, each. */
  summaryLongList: 10_000,
  /** Entries of any other list in the summary. */
  summaryList: 1_000,
  /** Candidates for one buildm element. */
  candidates: 10,
  /** States of the automaton that one pattern of an IDS file compiles to. */
  idsPatternStates: 20_000,
} as const;
