import { linkKey } from "../../../shared/catalogue/link-terms";
import type { Proposal } from "../../../shared/catalogue/proposals";
import type { ConceptLink } from "../../../shared/deposit/deposit";
import { newId, now, replaceDeposit } from "../../stores/deposit";

/** Each replaces a link between the same two things, which is how a link is brought up to a newer version. */
export function acceptLinks(proposals: Proposal[]): void {
  const links = proposals.map(({ definition, ...link }): ConceptLink => ({ ...link, id: newId(), time: now() }));
  const keys = new Set(links.map(linkKey));
  replaceDeposit((deposit) => ({
    ...deposit,
    conceptLinks: [...deposit.conceptLinks.filter((link) => !keys.has(linkKey(link))), ...links],
  }));
}

export function removeLink({ id }: ConceptLink): void {
  replaceDeposit((deposit) => ({ ...deposit, conceptLinks: deposit.conceptLinks.filter((link) => link.id !== id) }));
}
