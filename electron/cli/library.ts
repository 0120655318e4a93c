// What `import … from "datestone"` gives. Programs rely on it, so it only ever grows. docs/cli.md describes it.
import { registrationResult, type RegistrationResult } from "../../shared/alignment";
import { comparisonResult, defaultToleranceMetres, type ComparisonResult } from "../../shared/compare";
import type { Inspection } from "../../shared/formats";
import { unattendedJob, type Job, type Progress } from "../../shared/io";
import type { Verification } from "../../shared/sip";
import type { SurveyVerdict } from "../../shared/survey";
import type { PackResult } from "../engine/export";
import type { InspectSettings } from "../engine/inspection";
import { checkedOptions, checkedPaths, type Control, type PackOptions } from "./options";

export { Failure, type FailureKind } from "../../shared/io";
export type { Finding, Layer, Severity } from "../../shared/inspection";
export type {
  ComparisonResult,
  Control,
  Inspection,
  InspectSettings,
  PackOptions,
  PackResult,
  Progress,
  RegistrationResult,
  SurveyVerdict,
  Verification,
};

function jobOf({ signal, onProgress }: Control): Job {
  const quiet = unattendedJob();
  return { signal: signal ?? quiet.signal, report: onProgress ?? quiet.report };
}

/** Identifies, validates and characterises one file. The result is a line of `inspect --format json`. */
export async function inspect(file: string, options: InspectSettings & Control = {}): Promise<Inspection> {
  checkedPaths("inspect", [file]);
  const settings = checkedOptions("inspect", options);
  const { inspector } = await import("../engine/inspection/inspector");
  return (await inspector(settings))(file, jobOf(options));
}

/** Packs folders and files, or one deposit. If anything is missing, nothing is written and `obstacles` says what. */
export async function pack(inputs: string | string[], options: PackOptions & Control): Promise<PackResult> {
  const paths = checkedPaths("pack", [inputs].flat());
  const request = checkedOptions("pack", options);
  return (await import("../engine/export/pack")).pack(paths, request, jobOf(options));
}

/** Checks a package of any of the four profiles, as a folder, a ZIP or a tar. */
export async function verify(path: string, options: Control = {}): Promise<Verification> {
  checkedPaths("verify", [path]);
  checkedOptions("verify", options);
  return (await import("../engine/sip/read-package")).verifyPackage(path, jobOf(options));
}

/** Says what a derivative has lost of its original. Each is an E57 file, an IFC model, or the XCDL of one. */
export async function compare(
  original: string,
  derivative: string,
  options: { tolerance?: number } & Control = {},
): Promise<ComparisonResult> {
  checkedPaths("compare", [original, derivative]);
  const { tolerance = defaultToleranceMetres } = checkedOptions("compare", options);
  const { compareFiles } = await import("../engine/compare/compare-files");
  return comparisonResult(await compareFiles(original, derivative, tolerance, jobOf(options)));
}

/** Finds where a scan lies in another scan or in a model. The result is that of `register --format json`. */
export async function register(fixed: string, moving: string, options: Control = {}): Promise<RegistrationResult> {
  checkedPaths("register", [fixed, moving]);
  checkedOptions("register", options);
  const { registerFiles } = await import("../engine/model/register-files");
  return registrationResult(await registerFiles(fixed, moving, jobOf(options)));
}

/** Judges a day's files and folders together. The result is that of `survey --format json`. */
export async function survey(
  inputs: string | string[],
  options: { plan?: string } & Control = {},
): Promise<SurveyVerdict> {
  const paths = checkedPaths("survey", [inputs].flat());
  const { plan } = checkedOptions("survey", options);
  return (await import("../engine/survey/survey")).survey(paths, plan, jobOf(options));
}
