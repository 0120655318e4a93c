// What the engine needs of a format. Each method loads its heavy code itself, when it is called.
import type { PointSource } from "../../../shared/cloud";
import type { SamplePlan, SignificantProperties } from "../../../shared/compare";
import type { Characterisation, Inspection } from "../../../shared/formats";
import type { FormatFamily } from "../../../shared/identify";
import type { InspectOptions } from "../../../shared/inspection";
import type { Job } from "../../../shared/io";
import type { ElementProperties, ModelGeometry } from "../../../shared/model";
import type { SourceFile } from "./source-file";

export interface FormatReader {
  /** Digests, validates and describes a file in one pass. Whatever is wrong with it comes back as findings. */
  inspect(file: SourceFile, options: InspectOptions, job: Job, family: FormatFamily): Promise<Characterisation>;
  /** Absent if files of the format cannot be compared. */
  comparison?: {
    kind: SignificantProperties["kind"];
    /** Reads an inspected file once more, for what its summary does not hold. */
    read(inspection: Inspection, plans: SamplePlan[], job: Job): Promise<Partial<SignificantProperties>>;
  };
}

export interface CloudReader extends FormatReader {
  /** The file must stay open while the points are read. */
  openPoints(file: SourceFile, job: Job): Promise<PointSource>;
}

export interface ModelReader extends FormatReader {
  readShapes(path: string, job: Job): Promise<ModelGeometry>;
  openElements(path: string, job: Job): Promise<ModelElements>;
  /** Whether a class of one of the format's schemas stands for a thing in a building, and not for bookkeeping. */
  isProductClass?(name: string, schema: string | null): Promise<boolean>;
}

export interface ModelElements {
  /** Null if the model has no such element. */
  propertiesOf(id: number): ElementProperties | null;
  close(): Promise<void>;
}
