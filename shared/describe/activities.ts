import type { Activity, Agent, Deposit, DepositFile } from "../deposit";
import { viewOf } from "../formats";
import { msg, phrase, type Message } from "../i18n";
import type { WorkStep } from "../inspection";
import { possibleDays } from "../metadata";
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

function activityOf({ id: fileId, description }: DepositFile, step: WorkStep): ActivityDraft {
  const { kind, where, software, device = "", method = "", period, organisations } = step;
  // The description has already sorted out placeholders for authors and dates.
  const creators = organisations ? (description.creator ?? []) : [];
  const actors = creators.map(({ text, uri }): Agent => ({
    name: text,
    type: organisations?.includes(text) ? "organization" : "person",
    ...(uri ? { uri } : {}),
  }));
  const created =
    description.dateCreated?.find(({ origin, edtf }) => origin.kind === "extracted" && !edtf)?.text ?? null;
  return {
    ...blankActivity(),
    type: kind === "scanning" ? scanning : exporting,
    method,
    device,
    software,
    actors,
    ...(period ?? { start: created, end: created }),
    outputs: [fileId],
    origin: { kind: "extracted", fileId, where },
  };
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
    for (const step of viewOf(file.inspection)?.steps ?? []) {
      const draft = activityOf(file, step);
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
  const [begun, ended] = [start, end].map((reading) => (reading?.text ? possibleDays(reading) : null));
  const backwards = begun && ended && ended.latest < begun.earliest;
  const finished: Activity = {
    ...draft,
    type: draft.type.trim(),
    actors: draft.actors.filter(({ name }) => name.trim()),
    start: start?.text ?? null,
    end: end?.text ?? null,
    startEdtf: start?.edtf,
    endEdtf: end?.edtf,
    origin: { kind: "typed" },
  };
  return {
    finished,
    problems: { start: start?.problem, end: backwards ? phrase("This is before it began.") : end?.problem },
  };
}
