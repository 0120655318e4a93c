import { cloudOf, modelOf } from "../formats";
import type { IdsDocument, InspectOptions, Severity } from "../inspection";
import type { Deposit } from "./deposit";

/** Upper limits on a scan file's estimated quality. */
export interface QualityLimits {
  spacingMetres?: number;
  noiseMetres?: number;
  registrationErrorMetres?: number;
}

/** An archive's rules for what it takes in. docs/policy.md describes the file that they are read from. */
export interface Policy {
  name: string;
  description?: string;
  /** Elements that must be filled beyond buildm's own required ones, as `asset.ELEMENT` or `object.ELEMENT`. */
  requiredElements: string[];
  /** PUIDs, media types or `type/*`. Absent means any. */
  allowedFormats?: string[];
  /** IFC schema names, where `*` at the end stands for any ending. Absent means any. */
  allowedSchemas?: string[];
  /** By finding code, or by `layer:NAME` for the errors of a layer. What is set to `error` here blocks export. */
  severities?: Record<string, Severity>;
  qualityLimits?: QualityLimits;
  ids: IdsDocument[];
}

/** What an inspection must include for a policy to judge it. */
export function inspectOptionsFor(policy: Policy | null): InspectOptions {
  return { quality: Object.keys(policy?.qualityLimits ?? {}).length > 0, ids: policy?.ids ?? [] };
}

/** Changes the policy, and forgets the inspections that lack what it needs so that those files are read again. */
export function withPolicy(deposit: Deposit, policy: Policy | null): Deposit {
  const { quality, ids } = inspectOptionsFor(policy);
  const idsChanged = JSON.stringify(ids) !== JSON.stringify(deposit.policy?.ids ?? []);
  const files = deposit.files.map((file) => {
    const cloud = cloudOf(file.inspection);
    const outdated = (modelOf(file.inspection) && idsChanged) || (cloud && quality && !cloud.quality);
    return outdated ? { ...file, inspection: null, inspected: null } : file;
  });
  return { ...deposit, policy, files };
}
