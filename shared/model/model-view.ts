import type { Message } from "../i18n";
import type { ContentView } from "../inspection";

/** A building model as an inspection found it, whatever its format. */
export interface ModelView extends ContentView {
  kind: "model";
  /** As the file declares it. */
  schema: string | null;
  /** What it was validated against, and what that left out; null if it was not. */
  validation: Message | null;
  counts: { storeys: number; spaces: number };
  /** The classes of its instances. */
  classes: string[];
  classificationReferences: ClassificationReference[];
  /** How many bytes must be read to draw it; null if it has no shapes that can be drawn. */
  drawnFromBytes(fileBytes: number): number | null;
}

export interface ClassificationReference {
  /** The name of its classification. */
  system: string | null;
  /** The code within the system. */
  identification: string | null;
  name: string | null;
  location: string | null;
}
