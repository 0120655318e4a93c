import TaskAlt from "@mui/icons-material/TaskAlt";
import Link from "@mui/material/Link";
import Typography from "@mui/material/Typography";
import { useDeferredValue, useMemo, useState, type ReactElement } from "react";
import { acceptFile, acceptFinding, type Deposit } from "../../shared/deposit";
import { wordingOf } from "../../shared/i18n";
import { findingKey, layerLabels, layers, severities, severityLabels, type Finding } from "../../shared/inspection";
import { findingsUnderReview, type FindingUnderReview } from "../../shared/review";
import { format, t, tm } from "../i18n";
import { byText, matcher } from "../i18n/texts";
import { FindingDetails, findingTitle } from "../inspection/FindingDetails";
import { goTo, useNavigation } from "../stores/navigation";
import { Choose } from "../ui/Choose";
import { EmptyState } from "../ui/EmptyState";
import { SearchField } from "../ui/SearchField";
import { SeverityIcon } from "../ui/SeverityIcon";
import { TwoLines } from "../ui/TwoLines";
import { judged } from "../workspace/judged";
import type { Choice } from "./DecisionForm";
import { Desk, StateChip } from "./Desk";
import { decide, type Ruling } from "./decide";

type Item = FindingUnderReview;

const orders = {
  severity: (a, b) => severities.indexOf(a.finding.severity) - severities.indexOf(b.finding.severity),
  file: (a, b) => byText(a.file.path, b.file.path),
  kind: (a, b) => byText(a.finding.code, b.finding.code),
  count: (a, b) => b.finding.count - a.finding.count,
} satisfies Record<string, (a: Item, b: Item) => number>;

function labelled<Key extends string>(keys: readonly Key[], labels: Record<Key, string>): Record<Key | "all", string> {
  return { all: t("All"), ...Object.fromEntries(keys.map((key) => [key, t(labels[key])])) } as Record<
    Key | "all",
    string
  >;
}

export function FindingsDesk({ deposit }: { deposit: Deposit }): ReactElement {
  const all = useMemo(() => findingsUnderReview(deposit, (file) => judged(file, deposit.policy)), [deposit]);
  const [filter, setFilter] = useState({
    search: "",
    severity: "all",
    layer: "all",
    state: "all",
    order: "severity" as keyof typeof orders,
  });
  const applied = useDeferredValue(filter);
  const items = useMemo(() => {
    const matches = matcher(applied.search);
    const is = (wanted: string, value: string): boolean => wanted === "all" || wanted === value;
    return all
      .filter(
        ({ finding, state }) =>
          is(applied.severity, finding.severity) && is(applied.layer, finding.layer) && is(applied.state, state),
      )
      .filter(
        ({ file, finding }) =>
          !applied.search || matches(`${file.path} ${findingTitle(finding)} ${tm(wordingOf(finding))} ${finding.code}`),
      )
      .sort(orders[applied.order]);
  }, [all, applied]);

  const ledTo = useNavigation((state) => state.fileId);
  const blocking = all.filter(({ state }) => state === "blocking");
  const states = { all: t("All"), blocking: t("Blocks export"), open: t("Undecided"), accepted: t("Accepted") };
  const sorts = { severity: t("Severity"), file: t("File"), kind: t("Kind"), count: t("Count") };
  const filters = (
    <>
      <SearchField label={t("Find")} value={filter.search} onChange={(search) => setFilter({ ...filter, search })} />
      <Choose
        label={t("Severity")}
        width={130}
        value={filter.severity}
        options={labelled<string>(severities, severityLabels)}
        onChange={(severity) => setFilter({ ...filter, severity })}
      />
      <Choose
        label={t("Layer")}
        width={120}
        value={filter.layer}
        options={labelled<string>(layers, layerLabels)}
        onChange={(layer) => setFilter({ ...filter, layer })}
      />
      <Choose<string>
        label={t("State")}
        width={140}
        value={filter.state}
        options={states}
        onChange={(state) => setFilter({ ...filter, state })}
      />
      <Choose
        label={t("Sort by")}
        width={130}
        value={filter.order}
        options={sorts}
        onChange={(order) => setFilter({ ...filter, order })}
      />
    </>
  );
  return (
    <Desk
      key={ledTo}
      label={t("Findings")}
      items={items}
      initial={(blocking.find(({ file }) => file.id === ledTo) ?? blocking[0])?.key}
      filters={all.length > 0 && filters}
      empty={
        all.length > 0 ? (
          <EmptyState title={t("No finding matches")} />
        ) : (
          <EmptyState
            icon={<TaskAlt />}
            title={t("Nothing to report")}
            text={t("What Datestone finds in the files is gathered here.")}
          />
        )
      }
      row={({ file, finding, state }) => (
        <>
          <SeverityIcon severity={finding.severity} />
          <TwoLines strong first={findingTitle(finding)} second={`${file.path} · ${tm(wordingOf(finding))}`} />
          {finding.count > 1 && <span>× {format().number(finding.count)}</span>}
          <StateChip label={state !== "open" && states[state]} color={state === "blocking" ? "error" : "success"} />
        </>
      )}
      details={(item) => (
        <>
          <Link
            component="button"
            variant="body2"
            onClick={() => goTo("inspect", { fileId: item.file.id })}
            sx={{ textAlign: "left", overflowWrap: "anywhere" }}
          >
            {item.file.path}
          </Link>
          <FindingDetails fileId={item.file.id} finding={item.finding} />
          <OpenErrors errors={openErrorsBeside(item, all)} />
        </>
      )}
      choices={(selected) => choicesFor(selected, all)}
    />
  );
}

/** The errors of an item's file that nobody has accepted, if accepting them together saves a step. */
function openErrorsBeside({ file }: Item, all: Item[]): Finding[] {
  const open = all.filter(
    (item) => item.file === file && item.finding.severity === "error" && item.state !== "accepted",
  );
  return open.filter(({ state }) => state === "blocking").length > 1 ? open.map(({ finding }) => finding) : [];
}

/** What "Accept all errors of this file" would cover, since a filter may hide some of them in the list. */
function OpenErrors({ errors }: { errors: Finding[] }): ReactElement | null {
  if (errors.length === 0) return null;
  return (
    <div>
      <Typography variant="h3">{t("All open errors of this file")}</Typography>
      <Typography variant="caption" component="ul" sx={{ pl: 2, mt: 0.5, overflowWrap: "anywhere" }}>
        {errors.map((finding) => (
          <li key={findingKey(finding)}>{tm(wordingOf(finding))}</li>
        ))}
      </Typography>
    </div>
  );
}

function choicesFor(selected: Item[], all: Item[]): (Choice | false)[] {
  const acceptances = selected
    .filter(({ state }) => state !== "accepted")
    .map(({ file, finding }): Ruling => [file, acceptFinding(finding)]);
  const comments = selected.map(({ file, finding }): Ruling => [
    file,
    { kind: "comment", finding: findingKey(finding) },
  ]);
  const errors = selected.length === 1 ? openErrorsBeside(selected[0], all) : [];
  return [
    acceptances.length > 0 && { label: t("Accept"), needsNote: true, make: (note) => decide(acceptances, note) },
    errors.length > 0 && {
      label: t("Accept all errors of this file"),
      needsNote: true,
      make: (note) => decide([[selected[0].file, acceptFile(errors)]], note),
    },
    { label: t("Add comment"), needsNote: true, make: (note) => decide(comments, note) },
  ];
}
