import {
  buildingAt,
  buildingSummary,
  catalogueIriOf,
  endOf,
  latestStep,
  search,
  standingLinks,
  type Building,
  type BuildingSummary,
  type CatalogueValue,
  type Search,
  type TimelineFileChange,
  type TimelineStep,
} from "../../../shared/catalogue";
import { english, phrase, plural } from "../../../shared/i18n";
import { Failure } from "../../../shared/io";
import { buildmElements, findElement } from "../../../shared/metadata";
import type { Session } from "../catalogue";
import type { ExitCode } from "../command";
import { holdingsOf, minuteOf, oneLine } from "./report";

type SearchOptions = Search & { fileFormat?: string; limit?: number };

export async function find(session: Session, words: string[], options: SearchOptions): Promise<ExitCode> {
  const { rows } = await holdingsOf(session);
  const found = search(rows, { ...options, text: words.join(" "), format: options.fileFormat });
  const buildings = found.slice(0, options.limit);
  const shown = buildings.length < found.length ? ` The first ${buildings.length} are shown.` : "";
  session.show({ total: found.length, buildings }, () =>
    [
      ...buildings.map(summaryText),
      `Found ${found.length} of ${english(plural(rows.length, "{count} building", "{count} buildings"))}.${shown}`,
    ].join("\n\n"),
  );
  return 0;
}

function summaryText(summary: BuildingSummary): string {
  const { name, id, place, position, year, styles, storeys, rooms, areaSquareMetres: area, formats } = summary;
  const line = (...facts: (string | number | null | false)[]): string => facts.filter(Boolean).join(" · ");
  const lines = [
    id,
    line(
      place,
      position && `${position.latitude}, ${position.longitude}`,
      summary.date?.text ?? year,
      styles.join(", "),
    ),
    line(
      storeys && english(plural(storeys, "{count} storey", "{count} storeys")),
      rooms && english(plural(rooms, "{count} room", "{count} rooms")),
      area && `${Math.round(area)} m²`,
    ),
    line(
      formats.join(", "),
      english(plural(summary.packages, "{count} package", "{count} packages")),
      `latest ${summary.updated.slice(0, 10)}`,
    ),
  ];
  return [name, ...lines.filter(Boolean).map((text) => `  ${text}`)].map(oneLine).join("\n");
}

export async function show(session: Session, identifier: string, { at }: { at?: string }): Promise<ExitCode> {
  const time = at === undefined ? undefined : endOf(at);
  if (time === null)
    throw new Failure(
      "invalid",
      phrase('"{at}" is not a date.', { at: at ?? "" }),
      "Write it as 2024, 2024-05 or 2024-05-31.",
    );
  const whole = (await holdingsOf(session)).building(identifier);
  const building = time ? buildingAt(whole, time) : whole;
  if (!building) {
    const first = minuteOf(whole.timeline[0].entry.time);
    throw new Failure(
      "invalid",
      phrase("Nothing was known of that building at {at}.", { at: at ?? "" }),
      phrase("Its first package is of {first}.", { first }),
    );
  }
  const timeline = building.timeline.map(({ entry, changes, fileChanges }) => {
    const { packageId, time, profile, location, submitter, files } = entry;
    return { packageId, time, profile, location, submitter, files, changes, fileChanges };
  });
  const state = {
    ...buildingSummary(building),
    iri: catalogueIriOf(whole),
    description: latestStep(building).description,
    links: standingLinks(building),
  };
  session.show({ ...state, timeline }, () => buildingText(building));
  return 0;
}

function valuesText(values: CatalogueValue[]): string {
  return values.map(({ text, uri }) => (uri ? `${text} <${uri}>` : text)).join("; ") || "(none)";
}

function buildingText(building: Building): string {
  const { description } = latestStep(building);
  const fields = buildmElements.asset.flatMap(({ name, label }) =>
    description[name] ? `${label}: ${valuesText(description[name])}` : [],
  );
  const links = standingLinks(building).map(
    ({ subject, concept }) => `Link: ${subject.label} -> ${concept.label} <${concept.uri}>`,
  );
  return [...fields, ...links, "", "Timeline", ...building.timeline.flatMap(stepLines)].map(oneLine).join("\n");
}

function stepLines({ entry, changes, fileChanges }: TimelineStep): string[] {
  const by = entry.submitter ? ` by ${entry.submitter}` : "";
  return [
    `  ${minuteOf(entry.time)}  ${entry.profile} package of ${english(plural(entry.files.length, "{count} file", "{count} files"))}${by}: ${entry.location}`,
    ...changes.map(({ element, before, after }) => {
      const label = findElement(`asset.${element}`)?.label ?? element;
      return `    ${label}: ${valuesText(before)} -> ${valuesText(after)}`;
    }),
    ...fileChanges.map((change) => `    ${fileChangeText(change, entry.version)}`),
  ];
}

function fileChangeText({ kind, path, version, agent, reason }: TimelineFileChange, ownVersion?: number): string {
  const when = version !== null && version !== ownVersion ? ` in version ${version}` : "";
  return `File ${kind}${when}: ${path}${agent ? `, by ${agent}` : ""}${reason ? `: ${reason}` : ""}`;
}
