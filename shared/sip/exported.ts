import type { Message } from "../i18n";
import type { Rename } from "../paths";
import type { UndrawnReason } from "../preview";
import type { ProfileName } from "./layout";
import type { Verification } from "./verify/verify";

export interface WrittenPackage extends Verification {
  /** Files that an interrupted run had already copied. */
  resumedFiles: number;
}

export interface ExportedPackage extends WrittenPackage {
  profile: ProfileName;
  packageId: string;
  /** 1, or one more than that of the package which it amends. */
  version: number;
  created: string;
  renames: Rename[];
  warnings: Message[];
  /** The scans and models that could not be drawn. */
  withoutPreview: { path: string; reason: UndrawnReason }[];
}
