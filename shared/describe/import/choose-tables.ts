import { allOf, msg, nameKey, phrase, plural, type Message } from "../../i18n";
import { excerpt, Failure } from "../../io";
import { isBlankCell, shownText } from "../sheet/cell";
import { formIn, type Form } from "../sheet/form";
import type { Grid } from "../sheet/grid";
import { guideHeadings, isElementKey } from "../sheet/header";
import { fileColumnOf, tableOf, type Table } from "../sheet/table";

const contactHeading = /^(phone|telephone|tel|telefon|mobile?|handy|fax|e?mail|ansprechpartner|contact|kontakt)/;

const known = ({ columns }: Table): number => columns.filter(Boolean).length;
const elementsOf = ({ columns }: Table): { group: string; scope: string }[] =>
  columns.flatMap((column) => (column?.kind === "value" ? [column.element] : []));

/** It was written for an import, or says something of named files. */
const isMeant = (table: Table): boolean =>
  table.headings.some((heading, at) => table.columns[at] && isElementKey(heading)) ||
  (fileColumnOf(table) >= 0 && elementsOf(table).length > 0);

/** Offices keep lists of people and of other projects, whose headings are those of a building too. */
const isOtherList = (table: Table): boolean =>
  table.headings.some((heading) => contactHeading.test(nameKey(heading.slice(0, 50)))) ||
  elementsOf(table).every(({ group }) => group === "address");

const isOneRecord = (table: Table): boolean =>
  table.rows.length <= 1 && known(table) > table.headings.filter(Boolean).length / 2;

const isGuide = ({ rows }: Grid): boolean => guideHeadings.every((heading, at) => rows[0]?.[at] === heading);

const isOfBuilding = (table: Table): boolean => elementsOf(table).some(({ scope }) => scope === "asset");

function describing(tables: Table[]): Set<Table> {
  const likely = tables.filter((table) => isMeant(table) || !isOtherList(table));
  const sure = likely.filter((table) => isMeant(table) || isOneRecord(table));
  if (sure.some(isOfBuilding)) return new Set(sure);
  // If no other does, the worksheet with the most known headings describes the building, whatever its shape.
  const rivals = sure.length > 0 ? likely.filter(isOfBuilding) : likely.length > 0 ? likely : tables;
  return new Set([...sure, ...rivals.sort((a, b) => known(b) - known(a)).slice(0, 1)]);
}

/** The worksheets that describe the building or its files, and notes that say which were read and which were not. */
export function chooseTables(grids: Grid[], fileName: string): { chosen: Form[]; notes: Message[] } {
  const found = new Map<Grid, Form>();
  for (const grid of grids) {
    const table = isGuide(grid) ? null : tableOf(grid, false);
    if (table) found.set(grid, formIn(grid, table, fileName) ?? { table, asides: [] });
  }
  if (found.size === 0) throw noHeader(grids, fileName);
  const tables = describing([...found.values()].map(({ table }) => table));
  const chosen = [...found.values()].filter(({ table }) => tables.has(table));
  if (grids[0].name === null) return { chosen, notes: [] };

  const reasonFor = (grid: Grid): string | null => {
    const form = found.get(grid);
    if (form)
      return chosen.includes(form)
        ? null
        : msg(
            "Worksheets not read, as they may be about something else: {names}. To import one, use a heading such as asset.name or file.",
          );
    return grid.hidden
      ? msg("Worksheets not read, as they are hidden: {names}.")
      : msg("Worksheets not read, as they hold no description: {names}.");
  };
  const namesFor = (reason: string | null): Message[] =>
    grids
      .filter((grid) => reasonFor(grid) === reason)
      .map(({ name }) => phrase("“{name}”", { name: excerpt(name ?? "") }));
  const reasons = new Set(grids.flatMap((grid) => reasonFor(grid) ?? []));
  const read = plural(chosen.length, "Read the worksheet {names}.", "Read the worksheets {names}.", {
    names: allOf(namesFor(null)),
  });
  return { chosen, notes: [read, ...[...reasons].map((text) => ({ text, values: { names: allOf(namesFor(text)) } }))] };
}

function noHeader(grids: Grid[], fileName: string): Failure {
  const first = grids
    .flatMap(({ rows }) => rows.find((row) => !row.every(isBlankCell)) ?? [])
    .filter((cell) => !isBlankCell(cell));
  const message =
    first.length > 0
      ? phrase("{file} has no header row: none of its rows names a buildm element (it begins “{start}”).", {
          file: fileName,
          start: excerpt(first.slice(0, 60).map(shownText).join(", ")),
        })
      : phrase("{file} has no header row: it is empty.", { file: fileName });
  const advice = grids.some(({ hidden }) => hidden)
    ? msg("Hidden worksheets are not read. Show the one with the description, and save the workbook.")
    : msg("Head the columns with names such as file, asset.name and object.creator.");
  return new Failure("invalid", message, advice);
}
