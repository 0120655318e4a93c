import { phrase } from "../../i18n";
import { excerpt } from "../../io";
import { ifcLimits } from "../../limits";
import type { IfcLog } from "../findings";
import type { IfcWebLink } from "../summary";

const address = /(?:\b(?:https?|ftps?):\/\/|^www\.)[^\s<>"]+/gi;

/** Counts the URLs in a file's texts by the entity that holds them. */
export class WebLinks {
  /** All that were met, including those past the limit of the list. */
  #total = 0;
  readonly #links = new Map<string, IfcWebLink>();

  note(text: string, entity: string): void {
    for (const found of text.match(address) ?? []) {
      const url = withoutPunctuation(found.slice(0, ifcLimits.summaryText));
      const key = `${entity} ${url}`;
      const link = this.#links.get(key);
      this.#total++;
      if (link) link.count++;
      // One more than the summary keeps shows that the list was cut.
      else if (this.#links.size <= ifcLimits.summaryLongList) this.#links.set(key, { url, entity, count: 1 });
    }
  }

  report(log: IfcLog): void {
    const { list } = this;
    const message = phrase("The model links to the web, most often to {url}.", {
      url: excerpt(list[0]?.url ?? "", 120),
    });
    // The first place carries the whole count.
    list.slice(0, 5).forEach(({ url, entity }, i) => {
      const where = `${entity}: ${excerpt(url, 120)}`;
      log.add("ifc-web-links", message, { where, count: i === 0 ? this.#total : 0 });
    });
  }

  /** The most frequent first. */
  get list(): IfcWebLink[] {
    return [...this.#links.values()].sort((a, b) => b.count - a.count);
  }
}

/** Drops what belongs to the sentence around a URL. */
function withoutPunctuation(url: string): string {
  const closers = `.,;:!'${url.includes("(") ? "" : ")"}${url.includes("[") ? "" : "]"}`;
  let end = url.length;
  while (closers.includes(url[end - 1])) end--;
  return url.slice(0, end);
}
