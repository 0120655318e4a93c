import { createHash } from "node:crypto";

/** A STEP file taken apart with regular expressions, so that edits owe nothing to the reader under test. */
export interface StepText {
  head: string;
  instances: { id: number; entity: string; parameters: string }[];
}

const textOrReference = /'[^']*'|#(\d+)/g;

export function splitStep(step: string): StepText {
  const start = step.search(/\bDATA\s*;/);
  const data = step.slice(start).replace(/('[^']*')|\/\*[^]*?\*\//g, "$1");
  const found = [...data.matchAll(/#(\d+)\s*=\s*(\w+)\s*\(([^';]*(?:'[^']*'[^';]*)*)\)\s*;/g)];
  const instances = found.map(([, id, entity, parameters]) => ({ id: +id, entity: entity.toUpperCase(), parameters }));
  return { head: step.slice(0, start), instances };
}

export function joinStep({ head, instances }: StepText): string {
  const lines = instances.map(({ id, entity, parameters }) => `#${id}=${entity}(${parameters});`);
  return `${head}DATA;\n${lines.join("\n")}\nENDSEC;\nEND-ISO-10303-21;\n`;
}

/** Points every reference at another instance, or unsets it with null. */
function redirected({ head, instances }: StepText, target: (id: number) => number | null): StepText {
  const redirect = (whole: string, id?: string): string => {
    const other = id === undefined ? undefined : target(Number(id));
    return other === undefined ? whole : other === null ? "$" : `#${other}`;
  };
  return {
    head,
    instances: instances.map((each) => ({ ...each, parameters: each.parameters.replace(textOrReference, redirect) })),
  };
}

export function without({ head, instances }: StepText, ids: Set<number>): StepText {
  const kept = instances.filter(({ id }) => !ids.has(id));
  return redirected({ head, instances: kept }, (id) => (ids.has(id) ? null : id));
}

/** Equal resources become one instance, as an optimiser makes them. Shapes stay apart, since styles point at them. */
export function withSharedResources(step: StepText): StepText {
  const shareable = /^IFC(CARTESIANPOINT|DIRECTION|AXIS2|PROPERTYSINGLE|QUANTITY|COLOURRGB|SURFACESTYLE|\w+PROFILEDEF)/;
  const [firsts, targets] = [new Map<string, number>(), new Map<number, number>()];
  for (const { id, entity, parameters } of step.instances.filter(({ entity }) => shareable.test(entity))) {
    const first = firsts.get(entity + parameters);
    if (first === undefined) firsts.set(entity + parameters, id);
    else targets.set(id, first);
  }
  if (targets.size === 0) return step;
  const instances = step.instances.filter(({ id }) => !targets.has(id));
  return withSharedResources(redirected({ ...step, instances }, (id) => targets.get(id) ?? id));
}

export function withNewGlobalIds({ head, instances }: StepText): StepText {
  const renew = (old: string): string => `'0${createHash("sha256").update(old).digest("hex").slice(0, 21)}'`;
  // These have a name first, which may be 22 letters long.
  const named = /^IFC(PROPERTY(?!SET)|QUANTITY|MATERIAL|SURFACESTYLE|PRESENTATIONLAYER)/;
  const renewed = instances.map((each) =>
    named.test(each.entity) ? each : { ...each, parameters: each.parameters.replace(/^\s*'[\w$]{22}'/, renew) },
  );
  return { head, instances: renewed };
}
