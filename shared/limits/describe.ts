export const describeLimits = {
  /** Characters in one value. A spreadsheet's cell holds 32,767. */
  valueCharacters: 32_000,
  /** Bytes in a file of metadata to import. */
  importBytes: 32 * 1024 * 1024,
  /** Bytes that the XML in a workbook may unpack to. */
  workbookBytes: 64 * 1024 * 1024,
  /** Faults in a buildm XML record at which reading it is given up. */
  xmlFaults: 1_000,
  /** Rows of a sheet. */
  sheetRows: 200_000,
  /** Columns of a sheet. */
  sheetColumns: 1024,
  /** Rows times columns of a sheet. */
  sheetCells: 10_000_000,
} as const;
