import { changedFiles, changedValues, changeLabels, type Deposit, type ExplainedChange } from "../../deposit";
import type { Translator } from "../../i18n";
import { buildmElements } from "../../metadata";
import { markup, table, utc, type Piece } from "./html";

/** What differs from the version before. */
export function changesSection(deposit: Deposit, translator: Translator): Piece {
  const { t } = translator;
  const files = changedFiles(deposit);
  if (!files) {
    return markup`<p>${t("They cannot be told, because the deposit was reopened by a release that kept no list of the earlier files.")}</p>`;
  }
  const labels = new Map(buildmElements.asset.map(({ name, label }) => [name, t(label)]));
  const values = changedValues(deposit).map(({ element, before, after }) => [
    labels.get(element) ?? element,
    before.join("; "),
    after.join("; "),
  ]);
  const rows = files.map((change) => changeRow(change, translator));
  return [
    rows.length > 0
      ? table([t("Change"), t("File and SHA-256"), t("Who and why")], rows, "changes")
      : markup`<p>${t("No file was added, replaced or removed.")}</p>`,
    values.length > 0 && table([t("The building"), t("Before"), t("Now")], values),
  ];
}

function changeRow({ kind, path, previousSha256, sha256, record }: ExplainedChange, { t }: Translator): Piece[] {
  const digests = [previousSha256, sha256].filter(Boolean).join(" → ");
  return [
    markup`<b>${t(changeLabels[kind])}</b>`,
    markup`${path}<br><code>${digests}</code>`,
    record
      ? markup`${record.reason}<br><small>${record.agent.name}, ${utc(record.time)}</small>`
      : markup`<span class="warning">${t("No reason has been given yet.")}</span>`,
  ];
}
