import type { Translation } from "../i18n/catalogue";
import type { Origin } from "./deposit";

/** Where a value came from, in words. `pathOf` names a file by its id. */
export function originText(
  origin: Origin,
  pathOf: (fileId: string) => string | undefined,
  { text: t, particular }: Translation,
): string {
  switch (origin.kind) {
    case "extracted":
      return t("From {file}, {where}", { file: pathOf(origin.fileId) ?? "?", where: particular(origin.where) });
    case "derived":
      return t(origin.how);
    case "imported":
      return t("Imported from {file}", { file: origin.from });
    case "typed":
      return t("Typed");
  }
}
