import { msg } from "../../i18n/message";
import type { IdsDocument } from "../../inspection/inspection";
import type { Job } from "../../io/job";
import { excerpt } from "../../io/text";
import type { Fault, FaultLog } from "../fault-log";
import type { Instance } from "../instances/instance";
import type { IfcModel } from "../instances/ifc-model";
import { pacer } from "../../io/pacer";
import { readIds, type Specification } from "./document";

/**
 * Reads IDS files, and returns the function that checks a model against them. Each specification that fails is one
 * finding, whose count is that of the instances that fail it. Without a whole model, none passes.
 */
export function idsChecker(
  documents: IdsDocument[],
): (model: IfcModel | null, log: FaultLog, job: Job) => Promise<void> {
  const files = documents.map((document) => ({ name: document.name, specifications: readIds(document) }));
  return async (model, log, job) => {
    for (const file of files) {
      if (!model) {
        log.add("ids-unchecked", { message: `Only a whole STEP file can be checked against ${file.name}.` }, file.name);
        continue;
      }
      for (const [index, specification] of file.specifications.entries()) {
        const lead = `"${excerpt(specification.name, 200)}" in ${file.name}`;
        const report = (fault: () => Fault): void =>
          log.add(
            "ids-failed",
            () => ({ ...fault(), message: `${lead} ${fault().message}.` }),
            `${file.name} ${index + 1}`,
          );
        await checkSpecification(model, specification, report, job);
      }
    }
  };
}

async function checkSpecification(
  model: IfcModel,
  specification: Specification,
  report: (fault: () => Fault) => void,
  job: Job,
): Promise<void> {
  const { cardinality, applicability, requirements } = specification;
  const subject = applicability.map(({ words }) => words).join(" and ");
  if (cardinality === "prohibited" && requirements.length > 0) {
    return report(() => ({ message: "is not valid IDS: it prohibits what it applies to, and has requirements too" }));
  }
  const keywords = model.usedKeywords.filter((keyword) => {
    const entity = model.entityOf(keyword);
    return entity && applicability.every((facet) => facet.suits(entity, model.schema));
  });
  const rows = model.index.rows(keywords);
  const pace = pacer(job, msg("Checking the model against IDS"), rows.length);
  let applies = false;
  for (let i = 0; i < rows.length; i++) {
    await pace(i);
    const instance = model.at(rows[i]);
    if (!applicability.every((facet) => facet.judge(instance).state === "met")) continue;
    applies = true;
    const breach =
      cardinality === "prohibited"
        ? { rule: `prohibits ${subject}`, found: "is present" }
        : firstBreach(instance, specification);
    if (breach)
      report(() => ({ ...instance.place, message: breach.rule, where: `${instance.place.where} ${breach.found}` }));
  }
  if (cardinality === "required" && !applies)
    report(() => ({ message: `requires an instance with ${subject}, and there is none` }));
}

function firstBreach(instance: Instance, { requirements }: Specification): { rule: string; found: string } | null {
  for (const { facet, cardinality } of requirements) {
    const { state, found } = facet.judge(instance);
    if (cardinality === "prohibited") {
      if (state === "met") return { rule: `prohibits ${facet.words}`, found: `has ${facet.words}` };
    } else if (state === "differs")
      return { rule: `requires ${facet.words}`, found: `has ${found} instead of ${facet.words}` };
    else if (state === "absent" && cardinality === "required")
      return { rule: `requires ${facet.words}`, found: `lacks ${facet.words}` };
  }
  return null;
}
