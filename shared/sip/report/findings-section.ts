import { isAcceptance } from "../../deposit";
import { plural, wordingOf, type Translator } from "../../i18n";
import { severityLabels } from "../../inspection";
import {
  fileNames,
  groupFindings,
  limitText,
  sectionLabels,
  titleOf,
  type FindingGroup,
  type FindingUnderReview,
  type Section,
} from "../../review";
import { markup, table, type Html, type Piece } from "./html";

/** The package's PREMIS record lists every finding, so the report need not. */
const casesShown = 5;

/** One row for each kind of finding, under whom it needs. */
export function findingsSection(findings: FindingUnderReview[], translator: Translator): Piece {
  const { t, tm } = translator;
  const groups = groupFindings(findings);
  const within = (section: Section): FindingGroup[] => groups.filter((group) => group.section === section);
  const part = (section: Section): Piece => {
    const rows = within(section).map((group) => groupRow(group, translator));
    return (
      rows.length > 0 &&
      markup`<h3>${t(sectionLabels[section])}</h3>${table([t("Finding"), t("Where")], rows, "findings")}`
    );
  };
  const limits = within("limit").map((group) => tm(limitText(group)));
  return [
    part("person"),
    part("settled"),
    part("nobody"),
    limits.length > 0 && markup`<h3>${t(sectionLabels.limit)}</h3><p>${limits.join(" ")}</p>`,
  ];
}

function groupRow({ section, lead, severity, members }: FindingGroup, translator: Translator): Piece[] {
  const { t, tm } = translator;
  const advice = section === "person" && markup`<br>${t(lead.advice)}`;
  const kind = markup`<b>${tm(titleOf(lead))}</b><br><small>${t(severityLabels[severity])} · ${lead.code}</small>${advice}`;
  // What a person must look into, or has accepted, is quoted. Of the rest, one example says enough.
  const quoted = members.filter(
    ({ state, file, field }) => !file || state === "accepted" || (section === "person" && !field),
  );
  const shown = quoted.slice(0, casesShown);
  const others = members.filter((member) => !shown.includes(member));
  return [kind, [shown.map((member) => quote(member, translator)), others.length > 0 && summary(others, translator)]];
}

function quote({ file, finding, decisions }: FindingUnderReview, translator: Translator): Html {
  const { tm } = translator;
  const times = file && finding.count > 1 && ` (${tm(plural(finding.count, "once", "{count} times"))})`;
  return markup`<div>${file && markup`<i>${file.path}</i>: `}${tm(wordingOf(finding))}${times}${settlements(decisions, translator)}</div>`;
}

function summary(members: FindingUnderReview[], translator: Translator): Html {
  const { t, tm } = translator;
  const paths = [...new Set(members.flatMap(({ file }) => file?.path ?? []))];
  const example = t("For example: {finding}", { finding: wordingOf(members[0].finding) });
  const decisions = members.flatMap((member) => member.decisions);
  return markup`<div><i>${tm(fileNames(paths))}</i><br><small>${example}</small>${settlements(decisions, translator)}</div>`;
}

function settlements(decisions: FindingUnderReview["decisions"], { t }: Translator): Html[] {
  const texts = decisions.flatMap((decision) => {
    const values = { name: decision.agent.name, reason: decision.note };
    if (isAcceptance(decision)) return t("Accepted by {name}: {reason}", values);
    return decision.kind === "confirm-value" ? t("Confirmed by {name}", values) : [];
  });
  return [...new Set(texts)].map((text) => markup`<br><b>${text}</b>`);
}
