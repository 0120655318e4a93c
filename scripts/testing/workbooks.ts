import { strToU8, zipSync } from "fflate";
import { columnLetters } from "../../shared/describe/sheet/grid";
import { escapeAttribute } from "../../shared/xml";

/** Text, a number, a number in a format, or what stands in a cell's tag and within it. */
export type TestCell = string | number | [value: number, format: string] | { attributes: string; xml: string };

export interface TestWorksheet {
  name?: string;
  state?: "hidden" | "veryHidden";
  rows: TestCell[][];
  /** Counted from 1, as are the columns. */
  hiddenRows?: number[];
  hiddenColumns?: number[];
  /** Such as `A2:B3`. */
  merges?: string[];
}

const zipOf = (parts: Record<string, string>): Uint8Array =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([name, text]) => [name, strToU8(text)])), { level: 0 });

/** `settings` are elements of the workbook, such as `workbookPr`. */
export function xlsxOf(worksheets: TestWorksheet[], settings = ""): Uint8Array {
  const formats = ["General"];
  const cellXml = (cell: TestCell, reference: string): string => {
    if (typeof cell === "string")
      return `<c r="${reference}" t="inlineStr"><is><t>${escapeAttribute(cell)}</t></is></c>`;
    if (typeof cell === "number") return `<c r="${reference}"><v>${cell}</v></c>`;
    if (Array.isArray(cell)) return `<c r="${reference}" s="${formats.push(cell[1]) - 1}"><v>${cell[0]}</v></c>`;
    return `<c r="${reference}" ${cell.attributes}>${cell.xml}</c>`;
  };
  const worksheetXml = ({ rows, hiddenRows = [], hiddenColumns = [], merges = [] }: TestWorksheet): string => {
    const rowXml = (cells: TestCell[], row: number): string =>
      `<row r="${row}" hidden="${hiddenRows.includes(row)}">${cells.map((cell, at) => cellXml(cell, columnLetters(at) + row)).join("")}</row>`;
    return `<worksheet><cols>${hiddenColumns.map((at) => `<col min="${at}" max="${at}" hidden="1"/>`).join("")}</cols>
      <sheetData>${rows.map((cells, at) => rowXml(cells, at + 1)).join("")}</sheetData>
      <mergeCells>${merges.map((range) => `<mergeCell ref="${range}"/>`).join("")}</mergeCells></worksheet>`;
  };
  const sheets = Object.fromEntries(worksheets.map((sheet, at) => [`xl/${at}.xml`, worksheetXml(sheet)]));
  const tabs = worksheets.map(
    ({ name = "Sheet", state = "visible" }, at) => `<sheet name="${name}" state="${state}" r:id="s${at}"/>`,
  );
  const targets = worksheets.map((_, at) => `<Relationship Id="s${at}" Type="x/worksheet" Target="${at}.xml"/>`);
  const codes = formats.map((code, at) => `<numFmt numFmtId="${164 + at}" formatCode="${escapeAttribute(code)}"/>`);
  const styles = formats.map((_, at) => `<xf numFmtId="${164 + at}"/>`);
  return zipOf({
    ...sheets,
    "xl/workbook.xml": `<workbook xmlns:r="r">${settings}<sheets>${tabs.join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${targets.join("")}<Relationship Id="f" Type="x/styles" Target="/xl/styles.xml"/></Relationships>`,
    "xl/styles.xml": `<styleSheet><numFmts>${codes.join("")}</numFmts><cellXfs>${styles.join("")}</cellXfs></styleSheet>`,
  });
}

export const odsOf = (content: string): Uint8Array =>
  zipOf({ mimetype: "application/vnd.oasis.opendocument.spreadsheet", "content.xml": content });

const odsText = (text: string, attributes = ""): string =>
  `<table:table-cell office:value-type="string" ${attributes}><text:p>${text}</text:p></table:table-cell>`;
const odsHeadings = ["file", "Creator", "Latitude", "Rebuilding begun", "Building description", "Owner"];

/** The content of an ODS workbook with a merge, a comment, repeats, formats, and hidden parts. */
export const odsContent = `<office:document-content><office:automatic-styles>
  <style:style style:name="away" style:family="table"><style:table-properties table:display="false"/></style:style>
  <number:date-style style:name="N1"><number:month/><number:text>/</number:text><number:year/></number:date-style>
  <style:style style:name="month" style:family="table-cell" style:data-style-name="N1"/>
</office:automatic-styles><office:body><office:spreadsheet><table:table table:name="Data">
  <table:table-column table:number-columns-repeated="3"/>
  <table:table-column table:default-cell-style-name="month"/><table:table-column/>
  <table:table-column table:visibility="collapse" table:number-columns-repeated="16379"/>
  <table:table-row>${odsHeadings.map((heading) => odsText(heading)).join("")}</table:table-row>
  <table:table-row>${odsText("hall.e57")}${odsText("A", 'table:number-rows-spanned="2"')}
    <table:table-cell office:value-type="float" office:value="33.8568"><text:p>33,86° S</text:p></table:table-cell>
    <table:table-cell office:value-type="date" office:date-value="2019-03-01"><text:p>03/19</text:p></table:table-cell>
    <table:table-cell office:value-type="string"><office:annotation><text:p>Check</text:p></office:annotation>
      <text:p>Two <text:s/><text:span>halls</text:span></text:p><text:p>and a mill</text:p></table:table-cell>
    ${odsText("Unseen")}</table:table-row>
  <table:table-row>${odsText("model.ifc")}<table:covered-table-cell><text:p>Covered</text:p></table:covered-table-cell></table:table-row>
  <table:table-row table:number-rows-repeated="1048573"><table:table-cell table:number-columns-repeated="16384"/></table:table-row>
</table:table><table:table table:name="Old" table:style-name="away">
  <table:table-row>${odsText("asset.name")}</table:table-row><table:table-row>${odsText("Old")}</table:table-row>
</table:table></office:spreadsheet></office:body></office:document-content>`;
