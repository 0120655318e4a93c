// The options of the commands and of the library's functions, which are the same: the flags in camel case.
import { z } from "zod";
import type { Agent } from "../../shared/deposit";
import { Failure, type Progress } from "../../shared/io";
import { algorithmNamed, furtherAlgorithms, profileNames, type ProfileName } from "../../shared/sip";
import type { PackRequest } from "../engine/export";
import type { InspectSettings } from "../engine/inspection";

/** Every function of the library takes these beside its own options. */
export interface Control {
  /** Aborting it rejects the call with a `Failure` of kind "cancelled". */
  signal?: AbortSignal;
  onProgress?(progress: Progress): void;
}

/** The flags of `datestone pack`. One that can be repeated takes a list. */
export interface PackOptions extends Omit<PackRequest, "submitter"> {
  /** A name, or a name with its type. */
  submitter?: Agent | string;
  submitterType?: Agent["type"];
  /** Algorithms for further manifests of a bag, like `furtherDigests`. */
  digest?: string[];
  /** Each `KEY=TEXT`, like `answers`. */
  answer?: string[] | Record<string, string>;
}

const callback = z.custom<(...args: never[]) => void>((value) => typeof value === "function", "must be a function");
const repeatable = z.preprocess((value) => (typeof value === "string" ? [value] : value), z.array(z.string()));
const filled = (lack: string): z.ZodString => z.string().regex(/\S/, lack);
const reason = filled("needs a reason, which the package will record");
const name = filled("needs a name").trim();
const agentType = z.enum(["organization", "person"]);

const leaveOutChoices = ["needless", "duplicate", "lock-file", "backup", "stub"] as const;

const common = {
  signal: z.custom<AbortSignal>((value) => typeof value === "object", "must be an AbortSignal").optional(),
  onProgress: callback.optional(),
  /** The library's results are the JSON, whichever is asked for. */
  format: z.enum(["text", "json"]).optional(),
};

/** SHA-256 is always there, so asking for it changes nothing. */
const digests = repeatable
  .transform((lists) => lists.flatMap((list) => list.split(",")).map((each) => algorithmNamed(each) ?? each))
  .transform((names) => names.filter((each) => each !== "sha256"))
  .pipe(z.array(z.enum(furtherAlgorithms, `takes ${furtherAlgorithms.join(", ")}`)));

const answerTable = z.record(z.string(), z.string());
const answerList = repeatable
  .refine((answers) => answers.every((answer) => /^[^=]+=/.test(answer)), "must be written as KEY=TEXT")
  .transform((answers) => Object.fromEntries(answers.map(keyAndText)));

function keyAndText(answer: string): [string, string] {
  const sign = answer.indexOf("=");
  return [answer.slice(0, sign).trim(), answer.slice(sign + 1)];
}

const packSchema = z
  .strictObject({
    ...common,
    out: filled("needs a path"),
    profile: z.enum(profileNames).optional(),
    metadata: z.string().optional(),
    encoding: filled("needs a name, such as windows-1250").optional(),
    set: repeatable.optional(),
    default: repeatable.optional(),
    submitter: z.union([name, z.object({ name, type: agentType.optional(), uri: z.string().optional() })]).optional(),
    submitterType: agentType.default("organization"),
    policy: z.string().optional(),
    acceptFaults: reason.optional(),
    changeReason: reason.optional(),
    withhold: repeatable.optional(),
    leaveOut: repeatable
      .transform((lists) => lists.flatMap((list) => list.split(",")))
      .pipe(z.array(z.enum(leaveOutChoices, `takes ${leaveOutChoices.join(", ")}`)))
      .optional(),
    digest: digests.default([]),
    furtherDigests: digests.default([]),
    safeNames: z.boolean().optional(),
    previews: z.boolean().optional(),
    answer: z.union([answerTable, answerList]).optional(),
    answers: answerTable.optional(),
    onNotice: callback.optional(),
  })
  .transform(({ submitter, submitterType, digest, furtherDigests, answer, answers, ...others }): PackRequest => {
    const agent = typeof submitter === "string" ? { name: submitter, type: undefined } : submitter;
    return {
      ...others,
      submitter: agent && { ...agent, type: agent.type ?? submitterType },
      furtherDigests: [...furtherDigests, ...digest],
      answers: { ...answers, ...answer },
    };
  })
  .refine(mayHaveDigests, "Further digests are only for the profile bagit");

function mayHaveDigests({
  profile = "bagit",
  furtherDigests = [],
}: {
  profile?: ProfileName;
  furtherDigests?: string[];
}): boolean {
  return profile === "bagit" || furtherDigests.length === 0;
}

const inspectSchema: z.ZodType<InspectSettings> = z.strictObject({
  ...common,
  quality: z.boolean().optional(),
  ids: repeatable.optional(),
  policy: z.string().optional(),
});

const length = "must be a length in metres, such as 0.001";

const schemas = {
  inspect: inspectSchema,
  pack: packSchema,
  verify: z.strictObject(common),
  register: z.strictObject(common),
  // The ending keeps a slip of the hand from writing the picture over a scan.
  survey: z.strictObject({
    ...common,
    plan: z
      .string()
      .regex(/\.png$/i, "must end in .png")
      .optional(),
  }),
  compare: z.strictObject({ ...common, tolerance: z.number(length).min(0, length).optional() }),
};

type Schemas = typeof schemas;

/** An option that is misspelt or of the wrong type is refused, since passing it over would do something else unasked. */
export function checkedOptions<Command extends keyof Schemas>(
  command: Command,
  given: unknown,
): z.output<Schemas[Command]> {
  const entries = Object.entries(given ?? {}).filter(([, value]) => value !== undefined && value !== null);
  const parsed = schemas[command].safeParse(Object.fromEntries(entries));
  if (parsed.success) return parsed.data as z.output<Schemas[Command]>;
  const faults = parsed.error.issues.map((issue) => {
    if (issue.code === "unrecognized_keys") return `${command} has no option called ${issue.keys.join(" or ")}.`;
    const [option] = issue.path;
    return option === undefined ? `${issue.message}.` : `${flagOf(String(option))}: ${issue.message}.`;
  });
  throw new Failure("invalid", faults.join("\n"), `datestone ${command} --help lists the options.`);
}

function flagOf(option: string): string {
  return `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** For the paths that a function of the library takes before its options. */
export function checkedPaths(command: keyof Schemas, paths: unknown[]): string[] {
  const parsed = z.array(z.string().min(1)).safeParse(paths);
  if (parsed.success) return parsed.data;
  throw new Failure("invalid", `${command} takes each file or folder as a path, which is a string that is not empty.`);
}
