import type { SpatialNode } from "../../shared/model";
import { t } from "../i18n";
import { byText } from "../i18n/texts";
import type { ShownModel } from "./view-store";
import { drawableName, elementName } from "./words";

/** A spatial node, the elements of one class within it, or an element. */
export interface TreeRow {
  key: string;
  label: string;
  drawableId: string;
  /** The instance whose properties it shows; null for a group. */
  id: number | null;
  /** The drawn elements at and below it. */
  elements: number[];
  children: TreeRow[];
  startsOpen: boolean;
}

export interface ShownRow extends TreeRow {
  level: number;
  /** Null if it has no children. */
  isOpen: boolean | null;
}

export function treeOf(drawable: ShownModel): TreeRow {
  const { id: drawableId, model } = drawable;
  const elements = new Map(model.elements.map((element) => [element.id, element]));
  const row = (key: string, label: string, id: number | null, children: TreeRow[], startsOpen = false): TreeRow => ({
    ...{ key: `${drawableId} ${key}`, label, drawableId, id, children, startsOpen },
    elements: [...(id !== null && elements.has(id) ? [id] : []), ...children.flatMap((child) => child.elements)],
  });
  const sorted = (rows: TreeRow[]): TreeRow[] => rows.sort((a, b) => byText(a.label, b.label));
  const byClass = (owner: number | null, ids: number[]): TreeRow[] => {
    const classes = new Map<string, TreeRow[]>();
    for (const element of ids.flatMap((id) => (id === owner ? [] : (elements.get(id) ?? [])))) {
      const members = classes.get(element.type) ?? [];
      members.push(row(`${element.id}`, elementName(element), element.id, []));
      classes.set(element.type, members);
    }
    return sorted(
      [...classes].map(([type, members]) =>
        row(`${owner} ${type}`, `${type.replace(/^Ifc/, "")} (${members.length})`, null, sorted(members)),
      ),
    );
  };
  // All above the storeys starts open.
  const spatial = (node: SpatialNode): TreeRow =>
    row(
      `${node.id}`,
      elementName(node),
      node.id,
      [...node.children.map(spatial), ...byClass(node.id, node.elements)],
      node.elevationMetres === null && node.type !== "IfcSpace",
    );
  const unplaced =
    model.unplaced.length > 0 ? [row("unplaced", t("Not in any storey"), null, byClass(null, model.unplaced))] : [];
  const roots = [...model.tree.map(spatial), ...unplaced];
  return roots.length === 1 ? roots[0] : row("file", drawableName(drawable), null, roots, true);
}

/** `opened` holds what the user has opened or closed. */
export function shownRows(rows: TreeRow[], opened: ReadonlyMap<string, boolean>, level = 1): ShownRow[] {
  return rows.flatMap((row) => {
    const isOpen = row.children.length === 0 ? null : (opened.get(row.key) ?? row.startsOpen);
    return [{ ...row, level, isOpen }, ...(isOpen ? shownRows(row.children, opened, level + 1) : [])];
  });
}

/** The rows from a root down to the first that passes; empty if none does. */
export function pathTo(rows: TreeRow[], passes: (row: TreeRow) => boolean): TreeRow[] {
  for (const row of rows) {
    const below = passes(row) ? [] : pathTo(row.children, passes);
    if (below.length > 0 || passes(row)) return [row, ...below];
  }
  return [];
}
