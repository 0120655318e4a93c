import { anyOf, phrase, type Message } from "../../../i18n";
import type { MetsElement } from "../read-mets";
import { attributeOf, metsChildren, tagOf } from "./mets-element";

export interface Breach {
  /** Its number, such as CSIP69. */
  requirement: string;
  detail: Message;
  /** Whether widely used tools write this, and archives take it in. */
  tolerated: boolean;
}

/** The values that an attribute may have, or a test of them. */
type Allowed = string[] | ((value: string) => boolean);

/** Holds the elements of one METS document against numbered requirements, and keeps the first breach of each. */
export class Requirements {
  constructor(
    private readonly tolerated = false,
    private readonly found = new Map<string, Breach>(),
  ) {}

  get breaches(): Breach[] {
    return [...this.found.values()];
  }

  /** The same, but what is found through it is tolerated if `condition` holds. */
  toleratedIf(condition: boolean): Requirements {
    return new Requirements(condition, this.found);
  }

  breach(requirement: string, detail: Message): void {
    const { tolerated, found } = this;
    const earlier = found.get(requirement);
    if (!earlier || (earlier.tolerated && !tolerated)) found.set(requirement, { requirement, detail, tolerated });
  }

  attribute(requirement: string, element: MetsElement, attribute: string, allowed?: Allowed): void {
    const value = attributeOf(element, attribute);
    if (value !== "" && (!allowed || (Array.isArray(allowed) ? allowed.includes(value) : allowed(value)))) return;
    const values = { tag: tagOf(element), attribute, value };
    if (value === "") this.breach(requirement, phrase("{tag} has no {attribute}.", values));
    else if (Array.isArray(allowed)) {
      const detail = phrase('{tag} has {attribute}="{value}", not {allowed}.', { ...values, allowed: anyOf(allowed) });
      this.breach(requirement, detail);
    } else this.breach(requirement, phrase('{tag} has {attribute}="{value}", which is not allowed.', values));
  }

  /** Exactly one of `candidates` must be there. Returns the first. */
  one(
    requirement: string,
    parent: MetsElement,
    child: string,
    candidates: MetsElement[] = metsChildren(parent, child),
  ): MetsElement | undefined {
    if (candidates.length === 0) this.lacks(requirement, parent, child);
    if (candidates.length > 1) {
      this.breach(requirement, phrase("{tag} has more than one <{child}>.", { tag: tagOf(parent), child }));
    }
    return candidates.at(0);
  }

  /** One child of that name, with text in it. */
  text(requirement: string, parent: MetsElement, child: string): MetsElement | undefined {
    const element = this.one(requirement, parent, child);
    if (element?.hasText === false) {
      this.breach(requirement, phrase("{tag} has an empty <{child}>.", { tag: tagOf(parent), child }));
    }
    return element;
  }

  lacks(requirement: string, parent: MetsElement, child: string): void {
    this.breach(requirement, phrase("{tag} has no <{child}>.", { tag: tagOf(parent), child }));
  }
}

export function isDateTime(value: string): boolean {
  return /^-?\d{4,}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)?$/.test(value);
}
