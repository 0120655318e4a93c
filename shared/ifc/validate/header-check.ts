import { phrase, type Message } from "../../i18n";
import { describeHeader, isIso8601 } from "../extract/header";
import type { IfcLog } from "../findings";
import { asText, members, type StepValue } from "../step/values";
import type { IfcHeader } from "../summary";
import { onLine, quoted } from "../wording";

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
  readonly #entities = new Map<string, { values: StepValue[] | null; where: Message }>();

  constructor(private readonly log: IfcLog) {}

  add(keyword: string, values: StepValue[] | null, line: number): void {
    const where = onLine(line);
    const report = (message: Message): void => this.log.add("ifc-header-entity", message, { where, group: keyword });
    const position = order.indexOf(keyword);
    if (position < 0) {
      // A keyword with "!" is the standard's way to add an entity of one's own.
      if (!optionalEntities.includes(keyword) && !keyword.startsWith("!"))
        report(phrase("{keyword} is not a header entity.", { keyword }));
      else if (this.#entities.size < order.length)
        report(phrase("{keyword} stands before the three required header entities.", { keyword }));
    } else if (this.#entities.has(keyword)) report(phrase("{keyword} stands in the header twice.", { keyword }));
    else {
      const later = order.slice(position + 1).find((name) => this.#entities.has(name));
      if (later) report(phrase("{keyword} must stand before {later}.", { keyword, later }));
      this.#entities.set(keyword, { values, where });
      if (values) this.#checkFields(keyword, values, where);
    }
  }

  /** `isCutOff` spares a file that ends inside its header the faults that follow from that. */
  finish(isCutOff: boolean): IfcHeader {
    const texts = (keyword: string, field: string): string[] =>
      members(this.#value(keyword, field)).flatMap((value) => asText(value) ?? []);
    const header = describeHeader({
      description: texts("FILE_DESCRIPTION", "description"),
      implementationLevel: texts("FILE_DESCRIPTION", "implementation_level"),
      name: texts("FILE_NAME", "name"),
      timeStamp: texts("FILE_NAME", "time_stamp"),
      authors: texts("FILE_NAME", "author"),
      organizations: texts("FILE_NAME", "organization"),
      preprocessor: texts("FILE_NAME", "preprocessor_version"),
      originatingSystem: texts("FILE_NAME", "originating_system"),
      authorization: texts("FILE_NAME", "authorization"),
      schemas: texts("FILE_SCHEMA", "schema_identifiers"),
    });
    for (const keyword of isCutOff ? [] : order.filter((name) => !this.#entities.has(name))) {
      this.log.add("ifc-header-entity", phrase("The header has no {keyword}.", { keyword }), { group: keyword });
    }
    this.#checkTimeStamp();
    this.#checkDescription(header);
    return header;
  }

  #value(keyword: string, field: string): StepValue {
    const position = requiredEntities[keyword].findIndex(([name]) => name === field);
    return this.#entities.get(keyword)?.values?.[position] ?? null;
  }

  #checkFields(keyword: string, values: StepValue[], where: Message): void {
    const fields = requiredEntities[keyword];
    if (values.length !== fields.length) {
      const message = phrase("{keyword} has {found} fields, and must have {required}.", {
        keyword,
        found: values.length,
        required: fields.length,
      });
      return this.log.add("ifc-header-field", message, { where, group: keyword });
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
        const message =
          shape === "list"
            ? phrase("{label} must be a list of one or more strings.", { label })
            : phrase("{label} must be a string.", { label });
        this.log.add("ifc-header-field", message, { where, group: label });
      } else if (items.some((item) => typeof item === "string" && item.length > width)) {
        const message = phrase("{label} is longer than {width} characters.", { label, width });
        this.log.add("ifc-header-length", message, { where, group: label });
      }
    });
  }

  #checkTimeStamp(): void {
    const entity = this.#entities.get("FILE_NAME");
    const stamp = this.#value("FILE_NAME", "time_stamp");
    if (typeof stamp !== "string" || isIso8601(stamp)) return;
    const message = phrase("The time stamp {stamp} is not an ISO 8601 date and time, such as 2013-05-28T10:23:19.", {
      stamp: quoted(stamp),
    });
    this.log.add("ifc-header-time-stamp", message, { where: entity?.where });
  }

  #checkDescription({ implementationLevel, viewDefinitions }: IfcHeader): void {
    const entity = this.#entities.get("FILE_DESCRIPTION");
    if (!entity?.values) return;
    const { where } = entity;
    if (!/^(1|[23];[12]|4;[123])$/.test(implementationLevel ?? "")) {
      const level = quoted(implementationLevel ?? "");
      this.log.add("ifc-header-level", phrase("The implementation level is {level}; IFC uses '2;1'.", { level }), {
        where,
      });
    }
    const unknown = viewDefinitions.find((view) => !knownView.test(view));
    if (viewDefinitions.length > 0 && unknown === undefined) return;
    const message = unknown
      ? phrase("{view} is not a model view definition that buildingSMART has published.", { view: quoted(unknown) })
      : phrase("FILE_DESCRIPTION names no model view, as in ViewDefinition [ReferenceView].");
    this.log.add("ifc-header-view", message, { where });
  }
}
