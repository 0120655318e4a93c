import { msg, phrase, type Message, type MessageValue } from "../../i18n";
import type { IdsDocument } from "../../inspection";
import { pacer, type Job } from "../../io";
import type { IfcLog } from "../findings";
import type { IfcModel } from "../instances/ifc-model";
import type { Instance } from "../instances/instance";
import { joinedByAnd } from "./constraint";
import { readIds, type Specification } from "./document";

/**
 * Reads IDS files, and returns the function that checks a model against them. Each specification that fails is one
 * finding, whose count is that of the instances that fail it. Without a whole model, none passes.
 */
export function idsChecker(documents: IdsDocument[]): (model: IfcModel | null, log: IfcLog, job: Job) => Promise<void> {
  const files = documents.map((document) => ({ name: document.name, specifications: readIds(document) }));
  return async (model, log, job) => {
    for (const file of files) {
      if (!model) {
        const message = phrase("Only a whole STEP file can be checked against {file}.", { file: file.name });
        log.add("ids-unchecked", message, { group: file.name });
        continue;
      }
      for (const [index, specification] of file.specifications.entries()) {
        const title = phrase('"{name}" in {file}', { name: specification.name, file: file.name });
        await checkSpecification(model, specification, { log, title, group: `${file.name} ${index + 1}` }, job);
      }
    }
  };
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
): Promise<void> {
  const { cardinality, applicability, requirements } = specification;
  const subject = joinedByAnd(applicability.map(({ description }) => description));
  if (cardinality === "prohibited" && requirements.length > 0) {
    const message = phrase("{title} is not valid IDS: it prohibits what it applies to, and has requirements too.", {
      title,
    });
    return log.add("ids-failed", message, { group });
  }
  const keywords = model.usedKeywords.filter((keyword) => {
    const entity = model.entityOf(keyword);
    return entity && applicability.every((facet) => facet.canApplyTo(entity, model.schema));
  });
  const rows = model.index.rows(keywords);
  const pace = pacer(job, msg("Checking the model against IDS"), rows.length);
  let applies = false;
  for (let i = 0; i < rows.length; i++) {
    await pace(i);
    const instance = model.at(rows[i]);
    if (!applicability.every((facet) => facet.judge(instance).state === "met")) continue;
    applies = true;
    const violation = cardinality === "prohibited" ? presence(subject) : firstViolation(instance, specification);
    if (!violation) continue;
    log.add("ids-failed", () => describeRule(title, violation), {
      where: () => violation.describe(instance.place),
      target: () => ({ element: instance.id }),
      group,
    });
  }
  if (cardinality === "required" && !applies) {
    const message = phrase("{title} requires an instance with {facets}, and there is none.", {
      title,
      facets: subject,
    });
    log.add("ids-failed", message, { group });
  }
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
