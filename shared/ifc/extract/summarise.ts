import { msg } from "../../i18n/message";
import type { Job } from "../../io/job";
import { ifcLimits } from "../../limits/ifc";
import type { FaultLog } from "../fault-log";
import type { Instance } from "../model/instance";
import type { StepReading } from "../read-step";
import type { IfcSite, IfcSummary } from "../summary";
import { blankSummary, bounded, tallyEntities } from "./blank-summary";
import { offerBuilding } from "./building";
import { Candidates, originAt } from "./candidates";
import { readClassificationReferences, readClassifications, readLibraries } from "./classifications";
import { readMapConversion } from "./map-conversion";
import { Placements } from "./placement";
import { offerHeader, offerOwningUser, offerRoles } from "./provenance";
import { connectRooms } from "./room-graph";
import { offerPositions, toDegrees } from "./site";
import { readDensity, readSpace, readStoreys, type Space } from "./spaces";
import { countKinds, countTypedPipes, readApplications, readContexts, readGeometryKinds } from "./technical";
import { Units } from "./units";
import { pacer } from "../pacer";

/** Draws out of an indexed model everything that describes it and its building, and reports the risks. */
export async function summarise(reading: StepReading, log: FaultLog, job: Job): Promise<IfcSummary> {
  const { model, header, partial, webLinks } = reading;
  const units = new Units(model);
  const placements = new Placements();
  const pace = pacer(job, msg("Reading the rooms"), model.count("IfcSpace"));
  const spaces: Space[] = [];
  for (const space of model.all("IfcSpace")) {
    await pace(spaces.length);
    spaces.push(readSpace(space, spaces.length < ifcLimits.summaryLongList, units, placements));
  }

  const sites = model.some("IfcSite", ifcLimits.summaryList + 1);
  const map = await readMapConversion(model, units, placements, log);
  const candidates = new Candidates(log);
  const angles = sites.map((site) => ({
    latitude: site.numbers("RefLatitude"),
    longitude: site.numbers("RefLongitude"),
    origin: originAt(site),
  }));
  const isAtDefaultPosition = offerPositions(angles, map?.located ?? null, candidates);
  offerBuilding({ model, units, spaces, partial }, isAtDefaultPosition, candidates);
  offerRoles(model, candidates);
  offerHeader(header, candidates, "FILE_NAME");
  offerOwningUser(model, candidates);
  webLinks.report(log);

  const project = model.first("IfcProject");
  const counts = countKinds((type) => model.count(type));
  return bounded({
    ...blankSummary("step", header),
    ...tallyEntities(model.usedKeywords.map((keyword) => [model.typeName(keyword), model.index.counts[keyword]])),
    schemaUsed: model.isExactSchema ? model.schema.name : null,
    checked: { syntax: true, header: true, schema: model.isExactSchema, whereRules: false },
    partial,
    projectName: writtenName(project),
    projectGlobalId: project?.text("GlobalId") ?? null,
    counts: { ...counts, pipes: counts.pipes + countTypedPipes(model) },
    optionalAttributes: reading.optionalAttributes,
    applications: readApplications(model),
    contexts: readContexts(model),
    units: units.list(),
    metresPerUnit: units.metresPerUnit,
    webLinks: webLinks.list,
    sites: sites.map(readSite),
    buildings: model
      .some("IfcBuilding", ifcLimits.summaryList + 1)
      .map((building) => ({ instance: building.id, name: writtenName(building) })),
    storeys: readStoreys(model, spaces, units, placements),
    mapConversion: map?.conversion ?? null,
    roomGraph: {
      rooms: spaces.map(({ room }) => room),
      connections: connectRooms(model, spaces.slice(0, ifcLimits.summaryLongList), placements, units.metresPerUnit),
    },
    geometry: readGeometryKinds(model),
    libraries: readLibraries(model),
    classifications: readClassifications(model),
    classificationReferences: readClassificationReferences(model),
    density: readDensity(model, spaces, units, placements),
    candidates: candidates.list,
  });
}

function readSite(site: Instance): IfcSite {
  return {
    latitude: toDegrees(site.numbers("RefLatitude")),
    longitude: toDegrees(site.numbers("RefLongitude")),
    elevation: site.number("RefElevation"),
    instance: site.id,
    name: writtenName(site),
  };
}

/** An empty name stays empty, unlike an unset one. */
function writtenName(named: Instance | null): string | null {
  const name = named?.value("Name");
  return typeof name === "string" ? name : null;
}
