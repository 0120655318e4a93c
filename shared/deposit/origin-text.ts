import type { Translator } from "../i18n";
import type { Origin } from "./deposit";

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
