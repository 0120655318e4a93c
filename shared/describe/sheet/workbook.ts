import { phrase } from "../../i18n";
import { Failure } from "../../io";
import type { Grid } from "./grid";
import { readOds } from "./read-ods";
import { readXlsx, workbookPath } from "./read-xlsx";
import { WorkbookParts } from "./workbook-parts";

/** The worksheets of an XLSX or ODS workbook, in the order of their tabs. */
export function readWorkbook(bytes: Uint8Array, fileName: string): Grid[] {
  const parts = new WorkbookParts(bytes, fileName);
  if (parts.has("mimetype") && parts.text("mimetype").includes("opendocument.spreadsheet")) return readOds(parts);
  const path = workbookPath(parts);
  if (path) return readXlsx(parts, path);
  const message = phrase("{file} is a ZIP file, but not an XLSX or ODS workbook.", { file: fileName });
  throw new Failure("unsupported", message, "Save the sheet as XLSX or CSV.");
}
