import type { Deposit, Description } from "../deposit";
import { phrase, plural, type Message } from "../i18n";
import { excerpt } from "../io";
import {
  buildmElements,
  findElement,
  objectDescription,
  type BuildmElement,
  type PlainValue,
  type Scope,
} from "../metadata";
import { readAuthority } from "./authorities";
import { readValue } from "./spelling/read-value";

/** Something in the description that keeps the deposit from export. One stands for all files that share it. */
export interface DescriptionProblem {
  kind: "missing" | "invalid";
  scope: Scope;
  /** The element's name in buildm. */
  element: string;
  /** `asset.ELEMENT` or `object.ELEMENT`, as `--set` takes it. */
  key: string;
  /** The field's name, as a text for translation. The message does not repeat it. */
  label: string;
  /** Empty for the building. */
  fileIds: string[];
  message: Message;
}

/** buildm's own required elements, and those that the policy adds. */
export function requiredElements({ policy }: Pick<Deposit, "policy">, scope: Scope): BuildmElement[] {
  const added = new Set(policy?.requiredElements.map(findElement));
  return buildmElements[scope].filter((element) => element.required || added.has(element));
}

/** Why a stored value cannot be published, if it cannot. */
export function valueProblem(element: BuildmElement, { text, edtf, uri }: PlainValue): Message | undefined {
  const reading = readValue(element, text, { decimalMark: "." });
  if (reading.problem) return reading.problem;
  const isFreeText = element.input === "line" || element.input === "prose" || element.input === "unit";
  if (!isFreeText && (reading.text !== text || reading.edtf !== edtf)) {
    return phrase("“{value}” is not in its standard form. Enter it again.", { value: excerpt(text) });
  }
  return uri === undefined ? undefined : readAuthority(uri).problem;
}

export function descriptionProblems(deposit: Deposit): DescriptionProblem[] {
  const describe = objectDescription(deposit);
  const objects = deposit.files.map((file): Subject => [file.id, describe(file)]);
  return [...problemsIn(deposit, "asset", [[null, deposit.asset]]), ...problemsIn(deposit, "object", objects)];
}

type Subject = [fileId: string | null, description: Description];

function problemsIn(deposit: Deposit, scope: Scope, subjects: Subject[]): DescriptionProblem[] {
  const required = new Set(requiredElements(deposit, scope));
  return buildmElements[scope].flatMap((element) => {
    const { name, key, label } = element;
    const problem = (kind: DescriptionProblem["kind"], among: Subject[], message: Message): DescriptionProblem => {
      return { kind, scope, element: name, key, label, fileIds: among.flatMap(([id]) => id ?? []), message };
    };
    const lacking = required.has(element)
      ? subjects.filter(([, values]) => !values[name]?.some(({ text }) => text.trim()))
      : [];
    const invalid = subjects.filter(([, values]) => faultIn(element, values[name]));
    const firstFault = invalid.length > 0 ? faultIn(element, invalid[0][1][name]) : undefined;
    return [
      ...(lacking.length > 0 ? [problem("missing", lacking, missingMessage(scope, lacking.length))] : []),
      ...(firstFault ? [problem("invalid", invalid, firstFault)] : []),
    ];
  });
}

const passed = new WeakMap<PlainValue[], BuildmElement>();

/** This runs after every edit, so lists of values that passed before are not read again. */
function faultIn(element: BuildmElement, values: PlainValue[] | undefined): Message | undefined {
  if (!values || passed.get(values) === element) return undefined;
  if (values.length > 1 && !element.repeatable) return phrase("Only one value is allowed here.");
  const problem = values.map((value) => valueProblem(element, value)).find(Boolean);
  if (!problem) passed.set(values, element);
  return problem;
}

function missingMessage(scope: Scope, count: number): Message {
  if (scope === "asset") return phrase("Missing for the building.");
  return plural(count, "Missing for 1 file.", "Missing for {count} files.");
}
