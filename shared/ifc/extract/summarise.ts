import { msg, phrase } from "../../i18n";
import { Failure, pacer, type Job } from "../../io";
import { ifcLimits } from "../../limits";
import type { IfcLog } from "../findings";
import type { IfcModel } from "../instances/ifc-model";
import type { Instance } from "../instances/instance";
import type { StepReading } from "../read-step";
import type { IfcSite, IfcSummary } from "../summary";
import { offerAddresses } from "./address";
import { blankSummary, cutToLimits, entityTotals } from "./blank-summary";
import { offerBuilding } from "./building";
import { Candidates, originAt } from "./candidates";
import { readClassificationReferences, readClassifications, readLibraries } from "./classifications";
import { readMapConversion } from "./map-conversion";
import { Placements } from "./placement";
import { offerHeader, offerOwningUser, offerRoles } from "./provenance";
import { connectRooms } from "./room-graph";
import { offerPositions, toDegrees } from "./site";
import { readDensity, readSpace, readStoreys, type Space } from "./spaces";
import {
  countKinds,
  countTypedPipes,
  mostListed,
  readApplications,
  readContexts,
  readGeometryKinds,
} from "./technical";
import { Units } from "./units";

/** Draws out of an indexed model everything that describes it and its building, and reports the risks. */
export async function summarise(reading: StepReading, log: IfcLog, job: Job): Promise<IfcSummary> {
  const { model, header, partial, optionalAttributes, webLinks } = reading;
  const project = model.first("IfcProject");
  const summary: IfcSummary = {
    ...blankSummary("step", header),
    ...entityTotals(model.usedKeywords.map((keyword) => [model.typeName(keyword), model.index.counts[keyword]])),
    schemaUsed: model.isExactSchema ? model.schema.name : null,
    checked: { syntax: true, header: true, schema: model.isExactSchema, whereRules: false },
    partial,
    projectName: writtenName(project),
    projectGlobalId: project?.text("GlobalId") ?? null,
    counts: countKinds((type) => model.count(type)),
    optionalAttributes,
    webLinks: webLinks.list,
    sites: model.some("IfcSite", mostListed).map(readSite),
    buildings: model
      .some("IfcBuilding", mostListed)
      .map((building) => ({ instance: building.id, name: writtenName(building) })),
  };
  const candidates = new Candidates(log, reading.guessedLetters);
  offerHeader(header, candidates, "FILE_NAME");
  webLinks.report(log);

  // All that follows goes along references, which a file can repeat without end.
  model.readBudgetBytes = ifcLimits.rereading * model.source.size + ifcLimits.rereadingFreeBytes;
  try {
    const units = new Units(model);
    summary.counts.pipes += countTypedPipes(model);
    Object.assign(summary, readTechnical(model, units));
    Object.assign(summary, await readBuilding(reading, units, candidates, job));
  } catch (error) {
    if (!(error instanceof Failure && error.kind === "limit")) throw error;
    log.add(
      "ifc-extraction-limit",
      phrase("{cause} Its rooms and other details are left out.", { cause: error.wording }),
    );
  } finally {
    model.readBudgetBytes = Infinity;
  }
  return cutToLimits({ ...summary, candidates: candidates.list });
}

function readTechnical(model: IfcModel, units: Units): Partial<IfcSummary> {
  return {
    applications: readApplications(model),
    contexts: readContexts(model),
    units: units.list(),
    metresPerUnit: units.metresPerUnit,
    geometry: readGeometryKinds(model),
    libraries: readLibraries(model),
    classifications: readClassifications(model),
    classificationReferences: readClassificationReferences(model),
  };
}

async function readBuilding(
  { model, partial }: StepReading,
  units: Units,
  candidates: Candidates,
  job: Job,
): Promise<Partial<IfcSummary>> {
  const placements = new Placements();
  const map = await readMapConversion(model, units, placements, candidates.log);
  const angles = model.some("IfcSite", mostListed).map((site) => ({
    latitude: site.numbers("RefLatitude"),
    longitude: site.numbers("RefLongitude"),
    origin: originAt(site),
  }));
  const defaultPlace = offerPositions(angles, map?.located ?? null, candidates);
  offerRoles(model, candidates);
  offerOwningUser(model, candidates);

  const pace = pacer(job, msg("Reading the rooms"), model.count("IfcSpace"));
  const spaces: Space[] = [];
  for (const space of model.all("IfcSpace")) {
    await pace(spaces.length);
    spaces.push(readSpace(space, spaces.length < ifcLimits.summaryLongList, units, placements));
  }
  const storeys = readStoreys(model, spaces, units, placements);
  offerBuilding({ model, units, spaces, storeys, partial }, candidates);
  offerAddresses(model, defaultPlace, candidates);
  return {
    storeys,
    mapConversion: map?.conversion ?? null,
    roomGraph: {
      rooms: spaces.map(({ room }) => room),
      connections: connectRooms(model, spaces.slice(0, ifcLimits.summaryLongList), placements, units.metresPerUnit),
    },
    density: readDensity(model, spaces, units, placements),
  };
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
