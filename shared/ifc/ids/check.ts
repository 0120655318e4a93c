import { msg, phrase, type Message, type MessageValue } from "../../i18n";
import type { IdsDocument } from "../../inspection";
import { pacer, type Job } from "../../io";
import type { IfcLog } from "../findings";
import type { IfcModel } from "../instances/ifc-model";
import type { Instance } from "../instances/instance";
import { auditSpecification } from "./audit/audit";
import { joinedByAnd } from "./constraint";
import { readIds, type Specification } from "./document";
import { idsTitle, type IdsResult } from "./result";

type Checker = (model: IfcModel | null, log: IfcLog, job: Job) => Promise<IdsResult[]>;

/**
 * Reads IDS files, and returns the function that checks a model against them. Each specification that fails is one
 * finding, whose count is that of the instances that fail it. Without a whole model, none passes.
 */
export function idsChecker(documents: IdsDocument[]): Checker {
  const files = documents.map((document) => ({ file: document.name, specifications: readIds(document) }));
  return async (model, log, job) => {
    const results: IdsResult[] = [];
    for (const { file, specifications } of files) {
      if (!model) {
        log.add("ids-unchecked", phrase("Only a whole STEP file can be checked against {file}.", { file }), {
          group: file,
        });
        continue;
      }
      for (const specification of specifications) {
        const named = { file, number: specification.number, name: specification.name };
        const reporting = { log, title: idsTitle(named), group: `${file} ${named.number}` };
        // A deposit may hold a file that an earlier release took in without an audit.
        const fault = await auditSpecification(specification, file);
        if (fault) log.add("ids-unusable", fault, { group: reporting.group });
        const tally = fault ? unusable : await checkSpecification(model, specification, reporting, job);
        results.push({ ...named, ...tally });
        if (tally.outcome !== "not-applied") continue;
        log.add("ids-not-applied", phrase("Specifications in {file} applied to nothing in this model.", { file }), {
          where: () => withSubtypes(reporting.title, specification, model),
          group: file,
        });
      }
    }
    return results;
  };
}

type Tally = Pick<IdsResult, "outcome" | "applied" | "failed">;

const unusable: Tally = { outcome: "unusable", applied: 0, failed: 0 };

/** The commonest reason for applying to nothing is to name IFCWALL where the model has IfcWallStandardCase. */
function withSubtypes(title: Message, { applicability }: Specification, model: IfcModel): Message {
  const named = applicability.find(({ element }) => element.name === "entity")?.facet;
  const subtype = model.usedKeywords
    .map((keyword) => model.entityOf(keyword))
    .find(
      (entity) =>
        entity?.supertype &&
        named?.canApplyTo(entity.supertype, model.schema) &&
        !named.canApplyTo(entity, model.schema),
    );
  if (!subtype) return title;
  return phrase("{title}, which does not name the model's subtype {name}", { title, name: subtype.name.toUpperCase() });
}

/** Where the finding of one specification goes, and what it is called there. */
interface Reporting {
  log: IfcLog;
  title: Message;
  group: string;
}

/** How an instance fails a specification. */
interface Violation {
  isProhibited: boolean;
  /** What is required or prohibited. */
  facets: MessageValue;
  /** Says of an instance, given by its place, what it has or lacks. */
  describe(place: Message): Message;
}

async function checkSpecification(
  model: IfcModel,
  specification: Specification,
  { log, title, group }: Reporting,
  job: Job,
): Promise<Tally> {
  const { cardinality } = specification;
  const applicability = specification.applicability.map(({ facet }) => facet);
  const subject = joinedByAnd(applicability.map(({ description }) => description));
  const keywords = model.usedKeywords.filter((keyword) => {
    const entity = model.entityOf(keyword);
    return entity && applicability.every((facet) => facet.canApplyTo(entity, model.schema));
  });
  const rows = model.index.rows(keywords);
  const pace = pacer(job, msg("Checking the model against IDS"), rows.length);
  let [applied, failed] = [0, 0];
  for (let i = 0; i < rows.length; i++) {
    await pace(i);
    const instance = model.at(rows[i]);
    if (!applicability.every((facet) => facet.judge(instance).state === "met")) continue;
    applied++;
    const violation = cardinality === "prohibited" ? presence(subject) : firstViolation(instance, specification);
    if (!violation) continue;
    failed++;
    log.add("ids-failed", () => describeRule(title, violation), {
      where: () => violation.describe(instance.place),
      target: () => ({ element: instance.id }),
      group,
    });
  }
  if (cardinality === "required" && applied === 0) {
    const message = phrase("{title} requires an instance with {facets}, and there is none.", {
      title,
      facets: subject,
    });
    log.add("ids-failed", message, { group });
    return { outcome: "failed", applied, failed };
  }
  const isIdle = cardinality === "optional" && applied === 0;
  return { outcome: failed > 0 ? "failed" : isIdle ? "not-applied" : "passed", applied, failed };
}

function describeRule(title: Message, { isProhibited, facets }: Violation): Message {
  return isProhibited
    ? phrase("{title} prohibits {facets}.", { title, facets })
    : phrase("{title} requires {facets}.", { title, facets });
}

function presence(facets: MessageValue): Violation {
  return { isProhibited: true, facets, describe: (place) => phrase("{place} is present", { place }) };
}

function firstViolation(instance: Instance, { requirements }: Specification): Violation | null {
  for (const { facet, cardinality } of requirements) {
    const result = facet.judge(instance);
    const isProhibited = cardinality === "prohibited";
    const facets = facet.description;
    let describe: Violation["describe"] | undefined;
    if (isProhibited) {
      if (result.state === "met") describe = (place) => phrase("{place} has {facets}", { place, facets });
    } else if (result.state === "differs") {
      describe = (place) => phrase("{place} has {found} instead of {facets}", { place, found: result.found(), facets });
    } else if (result.state === "absent" && cardinality === "required") {
      describe = (place) => phrase("{place} lacks {facets}", { place, facets });
    }
    if (describe) return { isProhibited, facets, describe };
  }
  return null;
}
