import type { Deposit } from "../deposit/deposit";
import { msg, type Message } from "../i18n/message";
import { crosswalks, openQuestions, type Crosswalk } from "../metadata/crosswalks/crosswalks";
import type { FurtherAlgorithm } from "./digests";
import type { ProfileName } from "./layout";
import { planRenames, type NameRule, type Rename } from "./names";

export interface ExportOptions {
  profile: ProfileName;
  /** Only a bag can carry these. */
  furtherDigests: FurtherAlgorithm[];
  /** Also rename what the profile's format allows but its tools are known to stumble over. */
  safeNames: boolean;
}

/** Something that an archive may hand out. Its answer is kept in `deposit.exportAnswers`, and may be left empty. */
export interface ProfileQuestion {
  key: string;
  label: string;
  help: string;
}

interface ProfileTraits {
  help: string;
  needsSubmitter: boolean;
  nameRules: NameRule[];
  safeNameRules: NameRule[];
  questions: ProfileQuestion[];
}

const plain = { needsSubmitter: false, nameRules: [], safeNameRules: [], questions: [] };

/** What can be said of a profile without planning a package. */
export const profileTraits: Record<ProfileName, ProfileTraits> = {
  bagit: {
    ...plain,
    help: msg("Taken by most archives. Choose this if you are not sure."),
    safeNameRules: ["percent"],
  },
  eark: {
    ...plain,
    help: msg("The European eArchiving package, for RODA and others."),
    needsSubmitter: true,
    nameRules: ["mets-name"],
    questions: [
      {
        key: "eark.submissionAgreement",
        label: msg("Submission agreement"),
        help: msg("Its reference, if the archive gave you one."),
      },
    ],
  },
  rosetta: {
    ...plain,
    help: msg("A deposit for archives that run Ex Libris Rosetta."),
    nameRules: ["not-plain"],
    questions: [
      {
        key: "rosetta.accessPolicy",
        label: msg("Access rights policy"),
        help: msg("Its ID, if the archive gave you one. Otherwise the archive's default applies."),
      },
    ],
  },
  archivematica: {
    ...plain,
    help: msg("A transfer for archives that run Archivematica."),
    safeNameRules: ["not-plain"],
  },
};

export function lacksSubmitter({ submitter }: Pick<Deposit, "submitter">, profile: ProfileName): boolean {
  return profileTraits[profile].needsSubmitter && !submitter?.name.trim();
}

interface NamePlan {
  renames: Rename[];
  /** What `safeNames` would rename besides. */
  risky: Rename[];
}

export function planNames(
  files: { path: string }[],
  { profile, safeNames }: Omit<ExportOptions, "furtherDigests">,
): NamePlan {
  const { nameRules, safeNameRules } = profileTraits[profile];
  const paths = files.map(({ path }) => path);
  const safe = planRenames(paths, [...nameRules, ...safeNameRules]);
  if (safeNames || safeNameRules.length === 0) return { renames: safe, risky: [] };
  const renames = planRenames(paths, nameRules);
  const settled = new Map(renames.map(({ from, to }) => [from, to]));
  return { renames, risky: safe.filter(({ from, to }) => settled.get(from) !== to) };
}

/** A crosswalk with an open question is left out, because nothing is made up. */
export function packedCrosswalks(deposit: Deposit): Crosswalk[] {
  return crosswalks.filter((crosswalk) => crosswalk.applies(deposit) && openQuestions(crosswalk, deposit).length === 0);
}

/** What is within a profile's rules, and yet known to trouble the tool that will receive it. */
export function receiverWarnings({ files }: Deposit, profile: ProfileName, packageName: string): Message[] {
  if (profile !== "eark") return [];
  const empty = files.filter(({ bytes }) => bytes === 0);
  const warnings: (Message | false)[] = [
    /[()[\]{}+*?^$|\\%]/.test(packageName) && {
      text: msg("RODA's validator misreads a package whose name has brackets or signs such as + and %."),
    },
    empty.length > 0 && {
      text: msg("Some versions of RODA's validator refuse an empty file such as {file}, unless the package is a ZIP."),
      values: { file: empty[0].path },
    },
  ];
  return warnings.flatMap((warning) => warning || []);
}
