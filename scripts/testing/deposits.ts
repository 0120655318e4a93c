import { decisionScope } from "../../shared/deposit/decisions";
import {
  emptyDeposit,
  type DecisionSubject,
  type Deposit,
  type DepositFile,
  type DescribedValue,
} from "../../shared/deposit/deposit";
import type { Policy } from "../../shared/deposit/policy";
import { fillFromFiles } from "../../shared/describe/fill";
import type { E57Summary } from "../../shared/e57/summary";
import { currentReader, type Inspection } from "../../shared/formats/inspection";
import { blankSummary } from "../../shared/ifc/extract/blank-summary";
import { describeHeader, type HeaderFields } from "../../shared/ifc/extract/header";
import type { IfcSummary } from "../../shared/ifc/summary";
import type { Finding } from "../../shared/inspection/finding";

const idNumbered = (number: number): string => `00000000-0000-4000-8000-${String(number).padStart(12, "0")}`;

/** A deposit of files that exist only by name, with what follows from those names filled in. */
export function depositOfNames(paths: string[], firstId = 1): Deposit {
  const files = paths.map((path, at): DepositFile => ({
    id: idNumbered(firstId + at),
    path,
    source: `/${path}`,
    bytes: 100 + at,
    modified: "2020-02-03T04:05:06.789Z",
    inspection: null,
    inspected: null,
    description: {},
  }));
  return fillFromFiles({ ...emptyDeposit(idNumbered(0), "2024-01-01T00:00:00Z"), files }, () =>
    idNumbered(firstId + paths.length),
  );
}

export function findingOf(code: string, facts: Partial<Finding> = {}): Finding {
  return { code, severity: "error", layer: "schema", message: `${code}.`, advice: "", count: 1, where: [], ...facts };
}

/** A file that today's reader has read, with its id as its path. Its digest is one digit repeated. */
export function readFileOf(path: string, facts: Partial<Inspection> = {}, digit = "1"): DepositFile {
  const format = { puid: "fmt/643", name: "E57", version: null, basis: "signature", mimeType: "model/e57" } as const;
  const inspection: Inspection = {
    path,
    bytes: 1,
    sha256: digit.repeat(64),
    status: "valid",
    format: { ...format, family: "e57" },
    findings: [],
    reader: currentReader("e57"),
    ...facts,
  };
  const description = { creator: typed("Survey office"), dateCreated: typed("2020-02-03T04:05:06Z") };
  const time = "2020-02-03T04:05:06.789Z";
  return {
    id: path,
    path,
    source: `/disk/${path}`,
    bytes: 1,
    modified: time,
    inspection,
    inspected: time,
    description,
  };
}

export function typed(text: string): DescribedValue[] {
  return [{ text, origin: { kind: "typed" } }];
}

/** A deposit of these files that lacks nothing but what they lack. */
export function describedDeposit(files: DepositFile[], facts: Partial<Deposit> = {}): Deposit {
  const asset = {
    Identifier: typed(`urn:uuid:${idNumbered(0)}`),
    name: typed("Mill"),
    latitude: typed("51"),
    longitude: typed("7"),
  };
  const named = files.map((file) => ({
    ...file,
    description: { Identifier: typed(file.id), name: typed(file.path), filesize: typed("1"), ...file.description },
  }));
  return { ...emptyDeposit(idNumbered(0), "2024-01-01T00:00:00Z"), asset, files: named, ...facts };
}

export function withDecision(deposit: Deposit, file: DepositFile | null, subject: DecisionSubject): Deposit {
  const agent = { name: "Archive desk", type: "person" } as const;
  const made = { id: idNumbered(900 + deposit.decisions.length), time: "2024-02-01T00:00:00Z", agent, note: "Agreed" };
  return { ...deposit, decisions: [...deposit.decisions, { ...made, ...decisionScope(file), ...subject }] };
}

export function policyOf(rules: Partial<Policy> = {}): Policy {
  return { name: "City", requiredElements: [], ids: [], ...rules };
}

/** The summary of a model that holds nothing but these facts. */
export function ifcSummaryOf({ header, ...facts }: { header?: object; [fact: string]: unknown } = {}): IfcSummary {
  const nothing = new Proxy({}, { get: () => [] }) as HeaderFields;
  return { ...blankSummary("step", { ...describeHeader(nothing), ...header }), ...facts };
}

/** The summary of a scan file that holds nothing but these facts, as far as a cloud's view reads it. */
export function e57SummaryOf({ scans = [], ...facts }: { scans?: object[]; [fact: string]: unknown } = {}): E57Summary {
  const whole = scans.map((scan) => ({ sensor: {}, fields: [], ...scan }));
  return { created: null, position: null, points: 0, images: [], scans: whole, ...facts } as unknown as E57Summary;
}
