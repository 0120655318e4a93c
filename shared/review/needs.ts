// The few things that need a person: what the overview, the report's first page and the questions are made of.
import type { Deposit } from "../deposit";
import { assetSuggestions } from "../describe";
import { phrase, plural, series, wordingOf, type Message } from "../i18n";
import { baseName } from "../paths";
import { positionField, wholeField, type Field } from "./fields";
import type { FindingUnderReview } from "./finding-under-review";
import { fileNames, groupFindings, titleOf, type FindingGroup } from "./groups";
import type { Obstacle } from "./readiness";

export type Need = {
  key: string;
  title: Message;
  /** What a person must know to decide, in a sentence or two each. */
  details: Message[];
  fileIds: string[];
  /** Export is closed until it is met. */
  blocks: boolean;
} & (
  | { kind: "findings"; group: FindingGroup }
  /** `doubts` are the findings that a value for the field would close. */
  | { kind: "field"; field: Field; isMissing: boolean; doubts: FindingUnderReview[] }
  | { kind: "obstacle"; obstacle: Obstacle }
);

const detailsGiven = 3;
const needlessCode = "needless-files";

/** What is wrong with files comes first, then the description, and last what is only worth a look. */
export function needsOf(deposit: Deposit, findings: FindingUnderReview[], obstacles: Obstacle[]): Need[] {
  const paths = new Map(deposit.files.map(({ id, path }) => [id, path]));
  const names = (ids: string[]): Message => fileNames(ids.map((id) => baseName(paths.get(id) ?? "")));
  const unsettled = findings.filter(({ section }) => section === "person");
  // What else is odd about a lock file or a copy goes when the file goes.
  const needless = new Set(
    unsettled.filter(({ finding }) => finding.code === needlessCode).flatMap(({ fileIds }) => fileIds),
  );
  const open = unsettled.filter(({ file, state }) => !file || state === "blocking" || !needless.has(file.id));
  const doubts = open.filter(isMendedInField);
  const ofFiles = groupFindings(open.filter((item) => !isMendedInField(item))).map((group) => groupNeed(group, names));

  const lacks = obstacles.filter(({ kind }) => kind === "description");
  const fields = new Map(
    [...lacks, ...doubts].flatMap(({ field }) => (field ? [[wholeField(field).key, wholeField(field)] as const] : [])),
  );
  const ofFields = [...fields.values()].map((field) => {
    const isIn = (item: { field?: Field }): boolean =>
      item.field !== undefined && wholeField(item.field).key === field.key;
    return fieldNeed(deposit, field, lacks.find(isIn), doubts.filter(isIn), names);
  });

  const others = obstacles
    .filter(({ kind }) => kind !== "description" && kind !== "faults" && kind !== "finding")
    .map((obstacle): Need => {
      const { kind, message, fileIds } = obstacle;
      return { kind: "obstacle", key: kind, title: message, details: [], fileIds, blocks: true, obstacle };
    });
  // Leaving files out comes before describing them.
  const isEarly = ({ key, blocks }: Need): boolean => blocks || key.endsWith(needlessCode);
  return [...ofFiles.filter(isEarly), ...others, ...ofFields, ...ofFiles.filter((need) => !isEarly(need))];
}

/** A policy that refuses a file is not satisfied by a description. */
function isMendedInField({ field, file, state }: FindingUnderReview): boolean {
  return field !== undefined && (file === null || state !== "blocking");
}

type Names = (fileIds: string[]) => Message;

function groupNeed(group: FindingGroup, names: Names): Need {
  const { key, lead, fileIds, blocks, members } = group;
  const isOfOneFile = fileIds.length === 1 && members[0].file !== null;
  const what = isOfOneFile ? series([names(fileIds), wordingOf(lead)], ": ") : names(fileIds);
  const said =
    lead.code === needlessCode || fileIds.length === 0
      ? members.slice(0, detailsGiven).map(({ finding }) => wordingOf(finding))
      : [what];
  const details = [...said, { text: lead.advice }];
  return { kind: "findings", key, title: titleOf(lead), details, fileIds, blocks, group };
}

function fieldNeed(
  deposit: Deposit,
  field: Field,
  lack: Obstacle | undefined,
  doubts: FindingUnderReview[],
  names: Names,
): Need {
  const isMissing = lack?.isMissing === true;
  const blocks = lack !== undefined || doubts.some(({ state }) => state === "blocking");
  const fileIds = field.key.startsWith("asset.") ? [] : (lack?.fileIds ?? doubts.flatMap((doubt) => doubt.fileIds));
  const need = { kind: "field", key: field.key, field, isMissing, doubts, fileIds, blocks } as const;
  const labelled = (message: Message): Message => series([{ text: field.label }, message], ": ");
  if (!lack) {
    const details = doubts.slice(0, detailsGiven).map(({ finding }) => wordingOf(finding));
    return {
      ...need,
      title: titleOf(doubts[0].finding),
      details: field === positionField ? details : details.map(labelled),
    };
  }
  const details = fileIds.length > 0 ? [names(fileIds)] : [];
  if (!isMissing) return { ...need, title: labelled(lack.message), details };
  if (field === positionField) return { ...need, ...missingPosition(deposit, doubts, names) };
  return { ...need, title: missingTitles[field.key]?.(fileIds.length) ?? labelled(lack.message), details };
}

const missingTitles: Record<string, ((files: number) => Message) | undefined> = {
  "asset.name": () => phrase("The building needs a name"),
  "object.creator": (count) => plural(count, "{count} file needs a creator", "{count} files need a creator"),
  "object.dateCreated": (count) => plural(count, "{count} file needs a date", "{count} files need a date"),
};

/** A position that a file gives and that was not taken over must not pass unremarked. */
function missingPosition(
  { files }: Deposit,
  doubts: FindingUnderReview[],
  names: Names,
): Pick<Need, "title" | "details"> {
  const given = assetSuggestions(files).get("latitude") ?? [];
  const details = given.slice(0, detailsGiven).map(({ values, doubt, fileIds }) => {
    const found = doubts.find(({ file }) => file?.id === fileIds[0]);
    if (found) return series([names(found.fileIds), wordingOf(found.finding)], ": ");
    const position = values.map(({ text }) => String(Number(Number(text).toFixed(4)))).join(", ");
    const said = phrase("{files} gives {position}.", { files: names(fileIds.slice(0, 1)), position });
    return doubt ? series([said, { text: doubt }], " ") : said;
  });
  const isDoubted = doubts.length > 0 || given.some(({ isWorthless }) => isWorthless);
  const title = isDoubted ? phrase("The building's position is doubtful") : phrase("The building needs a position");
  return { title, details };
}
