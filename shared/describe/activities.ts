import type { Activity, Agent, Deposit, DepositFile } from "../deposit/deposit";
import type { E57Summary } from "../e57/summary";
import { msg, phrase, type Message } from "../i18n/message";
import type { IfcSummary } from "../ifc/summary";
import { readValue } from "./spelling/read-value";

export type ActivityDraft = Omit<Activity, "id">;

const scanning = msg("Laser scanning");
const exporting = msg("Export");

/** Offered for an activity's type, which may be any text. */
export const activityTypes = [
  scanning,
  msg("Photogrammetric survey"),
  msg("Measured survey"),
  msg("Registration"),
  msg("Cleaning"),
  msg("Modelling"),
  exporting,
  msg("Conversion"),
];

export function blankActivity(): ActivityDraft {
  const texts = {
    type: "",
    name: "",
    generalPurpose: "",
    specificPurpose: "",
    method: "",
    technique: "",
    device: "",
    software: "",
  };
  return { ...texts, actors: [], start: null, end: null, inputs: [], outputs: [], origin: { kind: "typed" } };
}

const joined = (parts: (string | null)[], separator: string): string =>
  [...new Set(parts.filter(Boolean))].join(separator);

/** Files with neither a scanner nor a time of scanning may have been computed from a model, so they propose none. */
function scanActivities(fileId: string, { scans, libraryVersion, created }: E57Summary): ActivityDraft[] {
  const times = scans.flatMap((scan) => [scan.acquisitionStart ?? [], scan.acquisitionEnd ?? []].flat()).sort();
  const sensors = scans.map(({ sensor }) => sensor);
  const devices = sensors.map(({ vendor, model, serialNumber }) =>
    joined([vendor, model, serialNumber && `(${serialNumber})`], " "),
  );
  const softwareVersions = sensors.map(({ softwareVersion }) => softwareVersion);
  const device = joined(devices, "; ");
  const made = (where: string): ActivityDraft => ({
    ...blankActivity(),
    outputs: [fileId],
    origin: { kind: "extracted", fileId, where },
  });

  const drafts: ActivityDraft[] = [];
  if (device || times.length > 0) {
    const period = { start: times[0] ?? null, end: times.at(-1) ?? null };
    drafts.push({ ...made("data3D"), type: scanning, device, software: joined(softwareVersions, "; "), ...period });
  }
  if (libraryVersion) {
    const period = { start: created, end: created };
    drafts.push({ ...made("e57LibraryVersion"), type: exporting, method: "E57", software: libraryVersion, ...period });
  }
  return drafts;
}

function modelActivities(
  { id: fileId, description }: DepositFile,
  { header, applications, schema }: IfcSummary,
): ActivityDraft[] {
  const programs = applications.map(({ name, version }) =>
    version && name?.includes(version) ? name : joined([name, version], " "),
  );
  const software = joined(programs, "; ") || header.originatingSystem;
  if (!software) return [];
  // The description has already sorted out placeholders for authors and dates.
  const actors = (description.creator ?? []).map(({ text, uri }): Agent => ({
    name: text,
    type: header.organizations.includes(text) ? "organization" : "person",
    ...(uri ? { uri } : {}),
  }));
  const time = description.dateCreated?.find(({ origin }) => origin.kind === "extracted")?.text ?? null;
  const method = joined([schema, ...header.viewDefinitions], ", ");
  return [
    {
      ...blankActivity(),
      type: exporting,
      method,
      software,
      actors,
      start: time,
      end: time,
      outputs: [fileId],
      origin: { kind: "extracted", fileId, where: "FILE_NAME, IfcApplication" },
    },
  ];
}

/** The scanning and exporting that the files tell of and no activity records. One day's work with one tool is one activity. */
export function proposedActivities({ files, activities }: Pick<Deposit, "files" | "activities">): ActivityDraft[] {
  const recorded = new Set(
    activities.flatMap(({ type, outputs, origin }) =>
      outputs.flatMap((id) => [`${type} ${id}`, ...(origin.kind === "extracted" ? [`${origin.where} ${id}`] : [])]),
    ),
  );
  const merged = new Map<string, ActivityDraft>();
  for (const file of files) {
    const { e57, ifc } = file.inspection ?? {};
    for (const draft of [...(e57 ? scanActivities(file.id, e57) : []), ...(ifc ? modelActivities(file, ifc) : [])]) {
      const { type, device, software, method, actors, start, end, origin } = draft;
      if (recorded.has(`${type} ${file.id}`) || ("where" in origin && recorded.has(`${origin.where} ${file.id}`)))
        continue;
      const key = JSON.stringify([type, device, software, method, actors, start?.slice(0, 10)]);
      const known = merged.get(key);
      if (!known) {
        merged.set(key, draft);
        continue;
      }
      known.outputs.push(file.id);
      if (known.start && start && start < known.start) known.start = start;
      if (known.end && end && end > known.end) known.end = end;
    }
  }
  return [...merged.values()];
}

/** An activity as it is stored after a person has edited it, and what is wrong with its dates. */
export function finishActivity(draft: Activity): { finished: Activity; problems: { start?: Message; end?: Message } } {
  const [start, end] = [draft.start, draft.end].map((written) =>
    written?.trim() ? readValue({ input: "moment" }, written) : undefined,
  );
  const backwards = start?.text && end?.text && end.text.slice(0, 10) < start.text.slice(0, 10);
  const finished: Activity = {
    ...draft,
    type: draft.type.trim(),
    actors: draft.actors.filter(({ name }) => name.trim()),
    start: start?.text ?? null,
    end: end?.text ?? null,
    origin: { kind: "typed" },
  };
  return {
    finished,
    problems: { start: start?.problem, end: backwards ? phrase("This is before it began.") : end?.problem },
  };
}
