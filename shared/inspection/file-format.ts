// What a format gives the rest of Datestone. CONTRIBUTING.md has the recipe for adding one.
import type { Whereabouts } from "../geo";
import type { Message } from "../i18n";
import type { ElementValue, RecordRow } from "../xml";
import type { FindingKinds } from "./finding";

export interface FileFormat<Summary, View extends ContentView> {
  /** What people call it. */
  label: string;
  /** Raise it with every change that can alter what an inspection says. Deposits then read such files again. */
  revision: number;
  findings: FindingKinds;
  record: TechnicalTable<Summary>;
  view(summary: Summary): View;
}

/** The technical record that a package holds of each such file. */
export interface TechnicalTable<Summary> {
  /** Its root's name is that of the record, its XSD and its RDF prefix. */
  root: RecordRow<Summary>;
  /** By element name: what is written where the XSD demands a value that the file lacks. */
  standIns(fileDate: string): Record<string, ElementValue>;
  /** By path: what the user is told of such a stand-in. */
  remedies: Record<string, Message>;
}

/** What every format tells of a file's content, in terms that belong to none of them. */
export interface ContentView {
  /** The format as the catalogue lists it, such as `E57` or `IFC4`. */
  edition: string;
  /** What is in the file, in a few words. */
  gist: Message[];
  /** The program that wrote the file. */
  software: string | null;
  /** Values for buildm. Those of one element stand in order of trust. */
  statements: Statement[];
  /** The work that the file tells of. */
  steps: WorkStep[];
  /** The names that may be those of a person's account. `isLogin` where writers are known to put the account there. */
  authors: { name: string; isLogin: boolean }[];
  /** What a migration must keep (DURAARK D3.3.1, 2.1.1). Empty where figures of a part would pass for the whole. */
  significantProperties: Record<string, string | number | null | undefined>;
}

export interface Statement {
  /** asset: the building. object: this file. */
  subject: "asset" | "object";
  /** The element's name in buildm. */
  element: string;
  text: string | null | undefined;
  /** The place in the file, or a text for translation that says how the value follows from it. */
  source: { where: string; wording?: Message } | { how: string };
  /** Why it must not fill a field unasked, as a text for translation. */
  doubt?: string | null;
  /** The doubt is all but certain, so the value is offered last. */
  isWorthless?: boolean;
  whereabouts?: Whereabouts;
}

export interface WorkStep {
  kind: "scanning" | "export";
  /** The place in the file that tells of it. */
  where: string;
  software: string;
  device?: string;
  method?: string;
  /** Absent where the file's own dates and authors need sifting, and those of its description stand for them. */
  period?: { start: string | null; end: string | null };
  /** Which of those authors are organisations. */
  organisations?: string[];
}

/** The parts that are there, each once. */
export function distinctParts(parts: (string | null)[], separator: string): string {
  return [...new Set(parts.filter(Boolean))].join(separator);
}
