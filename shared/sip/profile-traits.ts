import type { Deposit } from "../deposit";
import { msg } from "../i18n";
import type { NameRule } from "../paths";
import type { ProfileName } from "./layout";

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
    nameRules: ["final-space"],
    safeNameRules: ["percent", "reserved"],
  },
  eark: {
    ...plain,
    help: msg("The European eArchiving package, for RODA and others. RODA expects a ZIP."),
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
    nameRules: ["deleted-on-ingest", "final-space"],
    safeNameRules: ["not-plain", "reserved"],
  },
};

export function lacksSubmitter({ submitter }: Pick<Deposit, "submitter">, profile: ProfileName): boolean {
  return profileTraits[profile].needsSubmitter && !submitter?.name.trim();
}
