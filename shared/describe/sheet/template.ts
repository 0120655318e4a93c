import type { Deposit, Description } from "../../deposit";
import { allElements, objectDescription, type BuildmElement } from "../../metadata";
import { requiredElements } from "../problems";
import { writeCsv } from "./csv";
import { guideHeadings } from "./header";
import { writeXlsx } from "./write-xlsx";

export type SheetFormat = "csv" | "xlsx";

/** A header, a row for the building and one for each file. An element has a column for each of its values. */
function templateRows(deposit: Deposit): string[][] {
  const describe = objectDescription(deposit);
  const objects = deposit.files.map(describe);
  const columns = allElements
    .filter(({ measured }) => !measured)
    .flatMap((element) => {
      const rows: (Description | undefined)[] =
        element.scope === "asset" ? [deposit.asset, ...objects.map(() => undefined)] : [undefined, ...objects];
      return columnsOf(element, rows);
    });
  return ["file", "", ...deposit.files.map(({ path }) => path)].map((first, row) => [
    first,
    ...columns.map((column) => column[row]),
  ]);
}

function columnsOf({ key, name }: BuildmElement, rows: (Description | undefined)[]): string[][] {
  const count = rows.reduce((most, description) => Math.max(most, description?.[name]?.length ?? 0), 1);
  return Array.from({ length: count }, (_, at) => {
    const values = rows.map((description) => description?.[name]?.[at]);
    const texts = [key, ...values.map((value) => value?.text ?? "")];
    return values.some((value) => value?.uri)
      ? [texts, [`${key}.uri`, ...values.map((value) => value?.uri ?? "")]]
      : [texts];
  }).flat();
}

function guideRows(deposit: Deposit): string[][] {
  const required = new Set([...requiredElements(deposit, "asset"), ...requiredElements(deposit, "object")]);
  const rowOf = (element: BuildmElement): string[] => [
    element.key,
    element.label,
    required.has(element) ? "Required" : "Optional",
    element.repeatable ? "Repeat the column for more values" : "One value",
    element.help,
  ];
  return [guideHeadings, ...allElements.filter(({ measured }) => !measured).map(rowOf)];
}

/** A sheet to fill in and import, holding what the deposit says so far. */
export async function writeTemplate(deposit: Deposit, format: SheetFormat): Promise<Uint8Array> {
  const rows = templateRows(deposit);
  if (format === "csv") return writeCsv(rows);
  return writeXlsx([
    { name: "buildm", rows, widths: rows[0].map((heading, at) => (at === 0 ? 40 : Math.max(22, heading.length + 3))) },
    { name: "Guide", rows: guideRows(deposit), widths: [28, 26, 10, 34, 110] },
  ]);
}
