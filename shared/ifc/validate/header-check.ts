import { excerpt } from "../../io/text";
import { describeHeader, isIso8601 } from "../extract/header";
import type { FaultLog } from "../fault-log";
import { asText, members, type Value } from "../step/values";
import type { IfcHeader } from "../summary";

type Field = [name: string, shape: "string" | "list", width: number];

/** The header schema of ISO 10303-21, in the order in which a file must give it. */
const requiredEntities: Record<string, Field[]> = {
  FILE_DESCRIPTION: [
    ["description", "list", 256],
    ["implementation_level", "string", 256],
  ],
  FILE_NAME: [
    ["name", "string", 256],
    ["time_stamp", "string", 256],
    ["author", "list", 256],
    ["organization", "list", 256],
    ["preprocessor_version", "string", 256],
    ["originating_system", "string", 256],
    ["authorization", "string", 256],
  ],
  FILE_SCHEMA: [["schema_identifiers", "list", 1024]],
};
const order = Object.keys(requiredEntities);
const optionalEntities = ["FILE_POPULATION", "SECTION_LANGUAGE", "SECTION_CONTEXT", "SCHEMA_POPULATION"];

/** The model view definitions that buildingSMART has published, with their add-ons. */
const knownView =
  /^(CoordinationView|ReferenceView|DesignTransferView|Alignment-?BasedView|(Basic)?FMHandOverView|StructuralAnalysisView|PresentationView|COBie|IFC4Precast|\w+AddOnView)/i;

/** The header layer. It takes the entities as they come, and judges the whole when the header has ended. */
export class HeaderCheck {
  /** Null for an entity that could not be read. */
  readonly #entities = new Map<string, { values: Value[] | null; where: string }>();

  constructor(private readonly log: FaultLog) {}

  add(keyword: string, values: Value[] | null, line: number): void {
    const where = `line ${line}`;
    const report = (predicate: string): void =>
      this.log.add("ifc-header-entity", { message: `${keyword} ${predicate}.`, where }, keyword);
    const position = order.indexOf(keyword);
    if (position < 0) {
      // A keyword with "!" is the standard's way to add an entity of one's own.
      if (!optionalEntities.includes(keyword) && !keyword.startsWith("!")) report("is not a header entity");
      else if (this.#entities.size < order.length) report("stands before the three required header entities");
    } else if (this.#entities.has(keyword)) report("stands in the header twice");
    else {
      const later = order.slice(position + 1).find((name) => this.#entities.has(name));
      if (later) report(`must stand before ${later}`);
      this.#entities.set(keyword, { values, where });
      if (values) this.#checkFields(keyword, values, where);
    }
  }

  /** `isCutOff` spares a file that ends inside its header the faults that follow from that. */
  finish(isCutOff: boolean): IfcHeader {
    const texts = (keyword: string, position: number): string[] =>
      members(this.#entities.get(keyword)?.values?.[position] ?? null).flatMap((value) => asText(value) ?? []);
    const header = describeHeader({
      description: texts("FILE_DESCRIPTION", 0),
      implementationLevel: texts("FILE_DESCRIPTION", 1),
      name: texts("FILE_NAME", 0),
      timeStamp: texts("FILE_NAME", 1),
      authors: texts("FILE_NAME", 2),
      organizations: texts("FILE_NAME", 3),
      preprocessor: texts("FILE_NAME", 4),
      originatingSystem: texts("FILE_NAME", 5),
      authorization: texts("FILE_NAME", 6),
      schemas: texts("FILE_SCHEMA", 0),
    });
    for (const keyword of isCutOff ? [] : order.filter((name) => !this.#entities.has(name))) {
      this.log.add("ifc-header-entity", { message: `The header has no ${keyword}.` }, keyword);
    }
    this.#checkTimeStamp();
    this.#checkDescription(header);
    return header;
  }

  #checkFields(keyword: string, values: Value[], where: string): void {
    const fields = requiredEntities[keyword];
    if (values.length !== fields.length) {
      const message = `${keyword} has ${values.length} fields, and must have ${fields.length}.`;
      return this.log.add("ifc-header-field", { message, where }, keyword);
    }
    fields.forEach(([name, shape, width], position) => {
      const label = `${keyword}.${name}`;
      const value = values[position];
      const items = Array.isArray(value) ? value : [value];
      if (
        Array.isArray(value) !== (shape === "list") ||
        items.length === 0 ||
        items.some((item) => typeof item !== "string")
      ) {
        const message = `${label} must be ${shape === "list" ? "a list of one or more strings" : "a string"}.`;
        this.log.add("ifc-header-field", { message, where }, label);
      } else if (items.some((item) => typeof item === "string" && item.length > width)) {
        this.log.add("ifc-header-length", { message: `${label} is longer than ${width} characters.`, where }, label);
      }
    });
  }

  #checkTimeStamp(): void {
    const entity = this.#entities.get("FILE_NAME");
    const stamp = entity?.values?.[1];
    if (typeof stamp !== "string" || isIso8601(stamp)) return;
    const message = `The time stamp '${excerpt(stamp)}' is not an ISO 8601 date and time, such as 2013-05-28T10:23:19.`;
    this.log.add("ifc-header-time-stamp", { message, where: entity?.where });
  }

  #checkDescription({ implementationLevel, viewDefinitions }: IfcHeader): void {
    const entity = this.#entities.get("FILE_DESCRIPTION");
    if (!entity?.values) return;
    const { where } = entity;
    if (!/^(1|[23];[12]|4;[123])$/.test(implementationLevel ?? "")) {
      const message = `The implementation level is '${excerpt(implementationLevel ?? "")}'; IFC uses '2;1'.`;
      this.log.add("ifc-header-level", { message, where });
    }
    const unknown = viewDefinitions.find((view) => !knownView.test(view));
    if (viewDefinitions.length > 0 && unknown === undefined) return;
    const message = unknown
      ? `'${excerpt(unknown)}' is not a model view definition that buildingSMART has published.`
      : "FILE_DESCRIPTION names no model view, as in ViewDefinition [ReferenceView].";
    this.log.add("ifc-header-view", { message, where });
  }
}
