import type { Translator } from "../i18n";
import type { DescribedValue, Origin } from "./deposit";

/** Where a value came from, in words. `pathOf` names a file by its id. */
export function originText(origin: Origin, pathOf: (fileId: string) => string | undefined, { t }: Translator): string {
  switch (origin.kind) {
    case "extracted":
      return t("From {file}, {where}", { file: pathOf(origin.fileId) ?? "?", where: origin.wording ?? origin.where });
    case "derived":
      return t(origin.how);
    case "imported":
      return t("Imported from {file}", { file: origin.from });
    case "typed":
      return t("Typed");
  }
}

/** Nobody stated it: it fills a required field for want of anything better, and must be shown with its origin. */
export function isStandIn({ origin }: DescribedValue): boolean {
  return origin.kind === "derived" && origin.standsIn !== undefined;
}
