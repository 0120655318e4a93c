import { phrase, series, type Message } from "../../../i18n";
import type { IdsDocument } from "../../../inspection";
import { Failure } from "../../../io";
import { chooseSchema, loadSchema, type Release } from "../../schema/releases";
import { quoted } from "../../wording";
import { readIds, type Specification, type WrittenFacet } from "../document";
import { idsTitle } from "../result";
import type { Schemas } from "./entities";
import { facetFault, type Candidate } from "./facets";
import { faultsOfForm, type Fault } from "./form";

const releasesOfIds: Release[] = ["IFC2X3_TC1", "IFC4_ADD2_TC1", "IFC4X3_ADD2"];
const faultsListed = 5;

/** Throws a Failure unless every specification of an IDS file can be checked as it is written. */
export async function requireUsableIds(document: IdsDocument): Promise<void> {
  const faults: Message[] = [];
  for (const specification of readIds(document)) {
    const fault = await auditSpecification(specification, document.name);
    if (fault) faults.push(fault);
  }
  if (faults.length === 0) return;
  const more = faults.length - faultsListed;
  const rest = more > 0 ? [phrase("Further faulty specifications: {count}.", { count: more })] : [];
  const message = series([...faults.slice(0, faultsListed), ...rest], "\n");
  throw new Failure("invalid", message, "Correct the IDS file, and load it again.");
}

/** The first slip that would make a specification pass or fail whatever a model holds; null if it has none. */
export async function auditSpecification(specification: Specification, file: string): Promise<Message | null> {
  const [ofForm] = faultsOfForm(specification);
  const fault: Fault | null = ofForm ?? (await faultAgainstSchemas(specification));
  if (!fault) return null;
  return phrase("{title} cannot be used (line {line}). {fault}", {
    title: idsTitle({ ...specification, file }),
    line: fault.element.line,
    fault: fault.wording,
  });
}

async function faultAgainstSchemas({ element, applicability, requirements }: Specification): Promise<Fault | null> {
  const versions = element.attributes.ifcVersion?.split(/[\s,]+/).filter(Boolean) ?? [];
  const unknown = versions.find((version) => chooseSchema(version).match === "unknown");
  if (unknown !== undefined) {
    const wording = phrase("{name} is no version of IFC. Write IFC2X3, IFC4 or IFC4X3_ADD2.", {
      name: quoted(unknown),
    });
    return { element, wording };
  }
  const schemas = await schemasOf(versions);
  let candidates = schemas.named.flatMap((schema) =>
    schema.entities.filter(({ abstract }) => !abstract).map((entity): Candidate => ({ entity, schema })),
  );
  const isEntity = (written: WrittenFacet): number => Number(written.element.name === "entity");
  // The entity goes first, so that the other facets are judged by it.
  for (const written of [...applicability].sort((a, b) => isEntity(b) - isEntity(a))) {
    const wording = facetFault(written, candidates, schemas);
    if (wording) return { element: written.element, wording };
    candidates = candidates.filter(({ entity, schema }) => written.facet.canApplyTo(entity, schema));
    if (candidates.length > 0) continue;
    const facet = written.facet.description;
    return {
      element: written.element,
      wording: phrase("Nothing that it applies to can have {facet}. Remove that facet.", { facet }),
    };
  }
  for (const written of requirements) {
    const wording = facetFault(written, candidates, schemas);
    if (wording) return { element: written.element, wording };
  }
  return null;
}

/** A specification that names no version is meant for all. */
async function schemasOf(versions: string[]): Promise<Schemas> {
  const named = versions.length > 0 ? versions.map((version) => chooseSchema(version).release) : releasesOfIds;
  const others = releasesOfIds.filter((release) => !named.includes(release));
  return {
    named: await Promise.all([...new Set(named)].map(loadSchema)),
    others: await Promise.all(others.map(loadSchema)),
  };
}
