import {
  applyPolicy,
  decisionLabels,
  decisionSubject,
  omissionText,
  originText,
  recordedVerdict,
  standingDecisions,
  type Decision,
  type Deposit,
  type RecordedComparison,
} from "../../deposit";
import type { Surroundings } from "../../describe";
import { formatName, viewOf } from "../../formats";
import { englishTranslator, type Translator } from "../../i18n";
import { pngDataUrl } from "../../io";
import { previewLimits } from "../../limits";
import { buildmElements, dateWithEdtf } from "../../metadata";
import { coverCaption, type Cover, type Pictures } from "../../preview";
import { bareSurroundings, verdictOn } from "../../review";
import { changesSection } from "./changes";
import { dateCreated, fileSection, statusOf, type ReportedFile } from "./file-section";
import { findingsSection } from "./findings-section";
import { facts, markup, table, utc, type Html, type Piece } from "./html";
import { opening } from "./opening";
import { page } from "./page";

export interface ReportOptions extends Pictures {
  created: string;
  packageId?: string;
  translator?: Translator;
  /** Without them the position is not held against the map. */
  surroundings?: Surroundings;
}

interface Context extends Translator {
  deposit: Deposit;
  files: ReportedFile[];
  standing: Map<string | null, Decision[]>;
  pathOf(fileId: string): string | undefined;
}

export function reportHtml(deposit: Deposit, options: ReportOptions): string {
  const { previews, undrawn, cover, translator = englishTranslator } = options;
  const standing = standingDecisions(deposit);
  const shown = new Map([...previews].slice(0, previewLimits.reportedPreviews));
  const files = deposit.files.map((file) => ({
    file,
    inspection: file.inspection && applyPolicy(file.inspection, deposit.policy),
    decisions: standing.get(file.id) ?? [],
    preview: shown.get(file.id),
    undrawn: undrawn?.get(file.id),
  }));
  const paths = new Map(deposit.files.map(({ id, path }) => [id, path]));
  const context: Context = { ...translator, deposit, files, standing, pathOf: (id) => paths.get(id) };
  const { t } = translator;
  const name = deposit.asset.name?.[0]?.text ?? t("Unnamed building");
  const previous = deposit.previousPackage;
  const notable = files.filter(({ inspection }) => viewOf(inspection));
  const section = (title: string, shown: boolean, content: () => Piece): Piece =>
    shown && markup`<h2>${title}</h2>\n${content()}\n`;
  const verdict = verdictOn(deposit, options.surroundings ?? bareSurroundings(options.created));
  const body = markup`<header><div><p class="kind">${t("Deposit report")}</p><h1>${name}</h1>${summary(context, options)}</div>
    ${cover && coverFigure(cover, context)}</header><main>${opening(verdict, translator)}
    ${previous && section(t("Changes since version {version}", { version: previous.version }), true, () => changesSection(deposit, translator))}
    ${section(t("The building"), true, () => building(context))}
    ${section(t("Findings"), verdict.findings.length > 0, () => findingsSection(verdict.findings, translator))}
    ${section(t("Scans and models"), notable.length > 0, () => notable.map((file) => fileSection(file, translator)))}
    ${section(t("Checks between files"), deposit.alignments.length + deposit.comparisons.length > 0, () => checks(context))}
    ${section(t("Decisions"), deposit.decisions.length > 0, () => decisions(context))}
    ${section(t("All files and their digests"), files.length > 0, () => digests(context))}
    ${section(t("Left out"), deposit.omissions.length > 0, () => omissions(context))}
    </main>`;
  return page(name, body, translator);
}

function coverFigure(cover: Cover, { t, tm }: Context): Html {
  return markup`<figure><img alt="${t("The building")}" src="${pngDataUrl(cover.png)}">
    <figcaption><small>${tm(coverCaption(cover))}</small></figcaption></figure>`;
}

function summary({ deposit, files, standing, t, format }: Context, { created, packageId }: ReportOptions): Html {
  const signOff = (made: Decision[] = []): Decision | undefined => made.find(({ kind }) => kind === "sign-off");
  const signed = signOff(standing.get(null));
  const signedFiles = files.filter((file) => signOff(file.decisions)).length;
  return facts([
    [t("Written"), utc(created)],
    [t("Package"), packageId],
    [t("Amends package"), deposit.previousPackage?.id],
    [t("Submitted by"), deposit.submitter?.name],
    [
      t("Files"),
      `${format.number(files.length)} (${format.bytes(files.reduce((sum, { file }) => sum + file.bytes, 0))})`,
    ],
    [t("Policy"), t(deposit.policy?.name ?? "Lenient")],
    [t("Description signed off"), signed ? `${signed.agent.name}, ${utc(signed.time)}` : t("No")],
    [
      t("Files signed off"),
      t("{count} of {total}", { count: format.number(signedFiles), total: format.number(files.length) }),
    ],
  ]);
}

function building(context: Context): Html {
  const { deposit, t, pathOf } = context;
  return facts(
    buildmElements.asset.map(({ name, label }) => [
      t(label),
      deposit.asset[name]?.map(({ text, edtf, uri, origin }) => {
        const from = originText(origin, pathOf, context);
        return markup`<div>${dateWithEdtf({ text, edtf })} <small>${uri && `${uri} `}(${from})</small></div>`;
      }),
    ]),
  );
}

function checks({ deposit, files, t, format, pathOf }: Context): Html {
  type Version = { fileId: string; sha256: string };
  const digests = new Map(files.map(({ file, inspection }) => [file.id, inspection?.sha256]));
  const row = (pair: Version[], result: string): Piece[][] =>
    pair.every(({ fileId, sha256 }) => digests.get(fileId) === sha256)
      ? [[...pair.map(({ fileId }) => pathOf(fileId)), result]]
      : [];
  const aligned = deposit.alignments.flatMap(({ scan, model, deviation }) =>
    row(
      [scan, model],
      deviation
        ? t("{share} of the points lie within {tolerance} of the model.", {
            share: format.percent(deviation.shareWithinTolerance),
            tolerance: format.length(deviation.toleranceMetres),
          })
        : t("Aligned."),
    ),
  );
  const noLoss = (comparison: RecordedComparison): string =>
    recordedVerdict(comparison) === "nothing-lost"
      ? t("Nothing was lost.")
      : t("No loss was found, but not everything was compared.");
  const compared = deposit.comparisons.flatMap((comparison) =>
    row([comparison.original, comparison.derivative], comparison.losses.join(" ") || noLoss(comparison)),
  );
  return table([t("File"), t("Checked against"), t("Result")], [...aligned, ...compared]);
}

function decisions(context: Context): Html {
  const { deposit, standing, t, pathOf } = context;
  const holds = new Set([...standing.values()].flat());
  const rows = deposit.decisions.map((decision) => [
    utc(decision.time),
    decision.agent.name,
    decision.fileId === null ? t("The building") : pathOf(decision.fileId),
    markup`<b>${t(decisionLabels[decision.kind])}</b> <small>${decisionSubject(decision, context)}</small><br>${decision.note}
      ${!holds.has(decision) && markup`<span class="warning">${t("No longer holds: it has changed since.")}</span>`}`,
  ]);
  return table([t("When"), t("Who"), t("About"), t("Decision")], rows, "decisions");
}

function digests(context: Context): Html {
  const { files, t, format } = context;
  const rows = files.map(({ file, inspection }) => [
    markup`${file.path} <small>${dateCreated(file.description, context)}</small><br><code>${inspection?.sha256}</code>`,
    inspection && markup`${t(formatName(inspection.format))} <small>${inspection.format.puid}</small>`,
    markup`${format.number(file.bytes)} B<br>${statusOf(inspection, context)}`,
  ]);
  return table([t("File and SHA-256"), t("Format"), t("Size")], rows, "files");
}

function omissions({ deposit, t, tm }: Context): Html {
  return table(
    [t("Name"), t("Reason")],
    deposit.omissions.map((omission) => [omission.path, tm(omissionText(omission))]),
  );
}
