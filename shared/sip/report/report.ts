import {
  applyPolicy,
  decisionLabels,
  decisionSubject,
  omissionLabels,
  originText,
  recordedVerdict,
  standingDecisions,
  type Decision,
  type Deposit,
  type RecordedComparison,
} from "../../deposit";
import { formatName, viewOf } from "../../formats";
import { englishTranslator, type Translator } from "../../i18n";
import { severities, severityLabels } from "../../inspection";
import { buildmElements } from "../../metadata";
import { product } from "../../product";
import { changesSection } from "./changes";
import { fileSection, statusOf, type ReportedFile } from "./file-section";
import { facts, Html, markup, table, utc, type Piece } from "./html";
import { reportStyle } from "./style";

export interface ReportOptions {
  created: string;
  packageId?: string;
  /** PNGs by file id. */
  previews: ReadonlyMap<string, Uint8Array>;
  translator?: Translator;
}

interface Context extends Translator {
  deposit: Deposit;
  files: ReportedFile[];
  standing: Map<string | null, Decision[]>;
  pathOf(fileId: string): string | undefined;
}

/** One page that needs no script, no other file and no Datestone. */
export function reportHtml(deposit: Deposit, options: ReportOptions): string {
  const { previews, translator = englishTranslator } = options;
  const standing = standingDecisions(deposit);
  const files = deposit.files.map((file) => ({
    file,
    inspection: file.inspection && applyPolicy(file.inspection, deposit.policy),
    decisions: standing.get(file.id) ?? [],
    preview: previews.get(file.id),
  }));
  const paths = new Map(deposit.files.map(({ id, path }) => [id, path]));
  const context: Context = { ...translator, deposit, files, standing, pathOf: (id) => paths.get(id) };
  const { t, language } = translator;
  const name = deposit.asset.name?.[0]?.text ?? t("Unnamed building");
  const previous = deposit.previousPackage;
  const notable = files.filter(({ inspection }) => viewOf(inspection) || inspection?.findings.length);
  const section = (title: string, shown: boolean, content: () => Piece): Piece =>
    shown && markup`<h2>${title}</h2>\n${content()}\n`;
  return markup`<!doctype html>
    <html lang="${language}"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
    <title>${name}</title><style>${new Html(reportStyle)}</style></head><body>
    <header><p class="kind">${t("Deposit report")}</p><h1>${name}</h1>${summary(context, options)}</header><main>
    ${previous && section(t("Changes since version {version}", { version: previous.version }), true, () => changesSection(deposit, translator))}
    ${section(t("The building"), true, () => building(context))}
    ${section(t("Scans, models and findings"), notable.length > 0, () => notable.map((file) => fileSection(file, translator)))}
    ${section(t("Checks between files"), deposit.alignments.length + deposit.comparisons.length > 0, () => checks(context))}
    ${section(t("Decisions"), deposit.decisions.length > 0, () => decisions(context))}
    ${section(t("All files and their digests"), files.length > 0, () => digests(context))}
    ${section(t("Left out"), deposit.omissions.length > 0, () => omissions(context))}
    </main><footer>${product.name} ${product.version}</footer></body></html>\n`.text;
}

function summary({ deposit, files, standing, t, format }: Context, { created, packageId }: ReportOptions): Html {
  const findings = files.flatMap(({ inspection }) => inspection?.findings ?? []);
  const counts = severities.map(
    (severity) =>
      `${t(severityLabels[severity])}: ${format.number(findings.filter((finding) => finding.severity === severity).length)}`,
  );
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
    [t("Findings"), counts.join(" · ")],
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
      deposit.asset[name]?.map(({ text, uri, origin }) => {
        const from = originText(origin, pathOf, context);
        return markup`<div>${text} <small>${uri && `${uri} `}(${from})</small></div>`;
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
    markup`${file.path}<br><code>${inspection?.sha256}</code>`,
    inspection && markup`${t(formatName(inspection.format))} <small>${inspection.format.puid}</small>`,
    markup`${format.number(file.bytes)} B<br>${statusOf(inspection, context)}`,
  ]);
  return table([t("File and SHA-256"), t("Format"), t("Size")], rows, "files");
}

function omissions({ deposit, t }: Context): Html {
  return table(
    [t("Name"), t("Reason")],
    deposit.omissions.map(({ path, reason }) => [path, t(omissionLabels[reason])]),
  );
}
