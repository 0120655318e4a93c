import { limitedFigures, type LimitedFigure } from "../../cloud";
import { isStandIn, type Decision, type DepositFile, type Description } from "../../deposit";
import { cloudOf, gist, type Inspection } from "../../formats";
import type { Translator } from "../../i18n";
import { idsOutcome, idsTitle } from "../../ifc";
import { statusLabels } from "../../inspection";
import { pngDataUrl } from "../../io";
import { buildmElements, dateWithEdtf, valueInWords } from "../../metadata";
import { undrawnReasons, type UndrawnReason } from "../../preview";
import { facts, markup, type Html, type Piece } from "./html";

export interface ReportedFile {
  file: DepositFile;
  /** As the policy judges it. */
  inspection: Inspection | null;
  decisions: Decision[];
  preview: Uint8Array | undefined;
  undrawn: UndrawnReason | undefined;
}

export function statusOf(inspection: Inspection | null, { t }: Translator): Piece {
  if (!inspection) return t("Not read yet");
  return markup`<span class="${inspection.status}">${t(statusLabels[inspection.status])}</span>`;
}

/** The day will do. A time of last change must not pass for the day on which the file was made. */
export function dateCreated(description: Description, { t }: Translator): string | undefined {
  const date = description.dateCreated?.at(0);
  if (!date || date.edtf) return date && dateWithEdtf(date);
  const day = date.text.replace(/T\d.*/, "");
  return isStandIn(date) ? t("undated, last changed {day}", { day }) : day;
}

/** The list of all files or the metadata has these, and they would double the length of the report. */
const statedElsewhere = new Set(["name", "Identifier", "dateCreated", "format", "hasType", "hasFormatDetails"]);

/** A scan or a model. */
export function fileSection({ file, inspection, preview, undrawn }: ReportedFile, translator: Translator): Html {
  const { t, tm, format } = translator;
  const quality = cloudOf(inspection)?.quality;
  const figures = limitedFigures(quality);
  const estimate = (figure: LimitedFigure): Piece =>
    quality && (figure.metres === null ? tm(figure.reason) : format.length(figure.metres));
  const described = buildmElements.object
    .filter((element) => !element.measured && !statedElsewhere.has(element.name))
    .map((element): [string, Piece] => [
      t(element.label),
      file.description[element.name]
        ?.map(({ text, edtf }) => (edtf ? dateWithEdtf({ text, edtf }) : tm(valueInWords(element, text))))
        .join("; "),
    ]);
  const rows: [string, Piece][] = [
    [t("Contents"), inspection && gist(inspection).map(tm).join(", ")],
    [t("Point spacing (estimate)"), estimate(figures.spacing)],
    [t("Noise (estimate)"), estimate(figures.noise)],
    // A lone scan has nothing to be out of register with.
    [t("Worst registration error (estimate)"), figures.registration.metres !== 0 && estimate(figures.registration)],
    ...(inspection?.ifc?.ids ?? []).map((result): [string, Piece] => [tm(idsTitle(result)), tm(idsOutcome(result))]),
    ...described,
    [t("No preview"), undrawn && t(undrawnReasons[undrawn])],
  ];
  const image =
    preview && markup`<img alt="${t("Preview of {file}", { file: file.path })}" src="${pngDataUrl(preview)}">`;
  return markup`<article><div><h3>${file.path}</h3>${facts(rows)}</div>${image}</article>\n`;
}
