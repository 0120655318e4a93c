import Checkbox from "@mui/material/Checkbox";
import FormControlLabel from "@mui/material/FormControlLabel";
import TextField from "@mui/material/TextField";
import type { ReactElement } from "react";
import type { DatasetPart } from "../../../shared/catalogue";
import { t } from "../../i18n";

/** A part as it is typed. Null for the whole data set. */
type PartTexts = Record<keyof DatasetPart, string> | null;

export function partTexts(part: DatasetPart | undefined): PartTexts {
  return part ? { languages: part.languages.join(", "), under: part.under.join(" ") } : null;
}

export function partOf(texts: PartTexts): DatasetPart | undefined {
  if (!texts) return undefined;
  return { languages: texts.languages.match(/[^\s,;]+/g) ?? [], under: texts.under.match(/\S+/g) ?? [] };
}

export function PartFields({ texts, onChange }: { texts: PartTexts; onChange(texts: PartTexts): void }): ReactElement {
  const toggle = (): void => onChange(texts ? null : { languages: "", under: "" });
  return (
    <>
      <FormControlLabel
        control={<Checkbox checked={texts !== null} onChange={toggle} />}
        label={t("Keep only the concepts, for a vocabulary as large as the AAT")}
      />
      {texts && (
        <>
          <TextField
            label={t("Languages")}
            value={texts.languages}
            onChange={({ target }) => onChange({ ...texts, languages: target.value })}
            helperText={t("Such as “en, de”. Leave it empty for all.")}
          />
          <TextField
            label={t("Only under these concepts")}
            value={texts.under}
            onChange={({ target }) => onChange({ ...texts, under: target.value })}
            helperText={t("Their URIs, with spaces between them. Leave it empty for all.")}
          />
        </>
      )}
    </>
  );
}
