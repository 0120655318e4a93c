// What the rest of Datestone knows of a file's content. Nothing that reads these needs to know its format.
import type { CloudView } from "../cloud";
import type { Message } from "../i18n";
import type { ModelView } from "../model";
import { familyNamed, summaryOf, type FileView, type Summaries } from "./formats";
import type { Inspection } from "./inspection";

type Inspected = Summaries | null | undefined;

/** A summary never changes. */
const views = new WeakMap<object, FileView>();

export function viewOf(inspection: Inspected): FileView | null {
  const read = inspection && summaryOf(inspection);
  if (!read) return null;
  const view = views.get(read.summary) ?? read.format.view(read.summary);
  views.set(read.summary, view);
  return view;
}

export function cloudOf(inspection: Inspected): CloudView | null {
  const view = viewOf(inspection);
  return view?.kind === "cloud" ? view : null;
}

export function modelOf(inspection: Inspected): ModelView | null {
  const view = viewOf(inspection);
  return view?.kind === "model" ? view : null;
}

/** Whether a file is a cloud or a model, even one too damaged to be read. Until it is inspected, its name must tell. */
export function kindOf({ inspection, path }: { inspection: Inspection | null; path: string }): FileView["kind"] | null {
  const extension = /\.(\w+)$/.exec(path)?.[1].toLowerCase() ?? "";
  return familyNamed(inspection?.format.family ?? extension)?.kind ?? null;
}

/** What is in a cloud or model, in a few words. */
export function gist(inspection: Inspection): Message[] {
  // Without its table of contents, what a file holds is unknown, not nothing.
  if (inspection.status === "damaged" && cloudOf(inspection)?.scans.length === 0) return [];
  return viewOf(inspection)?.gist ?? [];
}

/** What a migration must keep. A damaged file has none, because figures of a part would pass for those of the whole. */
export function significantProperties(inspection: Inspection): { type: string; value: string }[] {
  if (inspection.status === "damaged") return [];
  const properties = Object.entries(viewOf(inspection)?.significantProperties ?? {});
  return properties.flatMap(([type, value]) => ((value ?? "") === "" ? [] : { type, value: `${value}` }));
}
