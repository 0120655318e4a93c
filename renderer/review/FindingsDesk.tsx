import InfoOutlined from "@mui/icons-material/InfoOutlined";
import TaskAlt from "@mui/icons-material/TaskAlt";
import ToggleButton from "@mui/material/ToggleButton";
import ToggleButtonGroup from "@mui/material/ToggleButtonGroup";
import { useDeferredValue, useMemo, useState, type ReactElement } from "react";
import { wordingOf } from "../../shared/i18n";
import { baseName } from "../../shared/paths";
import {
  fileNames,
  groupFindings,
  sectionLabels,
  titleOf,
  type FindingGroup,
  type FindingUnderReview,
} from "../../shared/review";
import { t, tm, tn } from "../i18n";
import { joined, matcher } from "../i18n/texts";
import { useNavigation } from "../stores/navigation";
import { EmptyState } from "../ui/EmptyState";
import { SearchField } from "../ui/SearchField";
import { SeverityIcon } from "../ui/SeverityIcon";
import { TwoLines } from "../ui/TwoLines";
import { useStanding } from "../workspace/obstacles";
import { Desk, StateChip } from "./Desk";
import { GroupDetails } from "./GroupDetails";
import { LimitsNote } from "./LimitsNote";
import { choicesFor } from "./finding-choices";
import { useCases } from "./use-cases";

const listed = ["person", "nobody", "settled"] as const;

/** It begins anew whenever the strip or the overview leads to a finding. */
export function FindingsDesk(): ReactElement {
  const { fileId, findingCode } = useNavigation();
  return <Findings key={`${fileId} ${findingCode}`} fileId={fileId} code={findingCode} />;
}

function Findings({ fileId, code }: { fileId: string | null; code: string | null }): ReactElement {
  const { deposit, findings } = useStanding();
  const [section, setSection] = useState<(typeof listed)[number]>("person");
  const [search, setSearch] = useState("");
  const sought = useDeferredValue(search).trim();
  const groups = useMemo(() => groupFindings(findings), [findings]);
  const items = useMemo(() => {
    if (!sought) return groups.filter((group) => group.section === section);
    const matches = matcher(sought);
    return groupFindings(findings.filter((item) => item.section !== "limit" && matches(searchText(item))));
  }, [findings, groups, section, sought]);
  const cases = useCases();

  const ledTo = items.find(
    ({ lead, blocks, fileIds }) => lead.code === code || (blocks && fileIds.includes(fileId ?? "")),
  );
  const filters = (
    <>
      <ToggleButtonGroup
        exclusive
        aria-label={t("Show")}
        value={sought ? null : section}
        onChange={(_event, chosen: typeof section | null) => {
          setSearch("");
          setSection(chosen ?? section);
        }}
      >
        {listed.map((each) => (
          <ToggleButton key={each} value={each} sx={{ px: 1.5, py: 0.75, whiteSpace: "nowrap" }}>
            {t(sectionLabels[each])} ({groups.filter((group) => group.section === each).length})
          </ToggleButton>
        ))}
      </ToggleButtonGroup>
      <SearchField label={t("Find")} value={search} onChange={setSearch} />
    </>
  );
  const empty =
    section === "person" && !sought ? (
      <EmptyState icon={<TaskAlt />} title={t("No finding needs a person")} />
    ) : (
      <EmptyState title={t("No finding matches")} />
    );
  return (
    <>
      <Desk
        label={t("Findings")}
        items={items}
        initial={ledTo?.key}
        filters={filters}
        empty={empty}
        row={(group) => <Row group={group} />}
        details={(selected) =>
          selected.map((group) => <GroupDetails key={group.key} group={group} cases={cases} all={findings} />)
        }
        choices={(selected) => choicesFor(deposit, selected.flatMap(cases.chosenIn), findings)}
      />
      <LimitsNote groups={groups.filter((group) => group.section === "limit")} />
    </>
  );
}

function searchText({ file, finding }: FindingUnderReview): string {
  return joined(" ", file?.path, tm(titleOf(finding)), tm(wordingOf(finding)), finding.code);
}

function Row({ group }: { group: FindingGroup }): ReactElement {
  const { section, severity, lead, members, fileIds, blocks } = group;
  const paths = new Set(members.flatMap(({ file }) => file?.path ?? []));
  const names = paths.size > 0 && tm(fileNames([...paths].map(baseName)));
  const isAccepted = members.every(({ state }) => state === "accepted");
  const state = blocks ? t("Blocks export") : section === "settled" && (isAccepted ? t("Accepted") : t("Settled"));
  const Calm = section === "settled" ? TaskAlt : InfoOutlined;
  return (
    <>
      {section === "person" ? <SeverityIcon severity={severity} /> : <Calm color="action" fontSize="small" />}
      <TwoLines strong first={tm(titleOf(lead))} second={joined(" · ", names, paths.size < 2 && tm(wordingOf(lead)))} />
      {fileIds.length > 1 && <span>{tn(fileIds.length, "{count} file", "{count} files")}</span>}
      <StateChip label={state} color={blocks ? "error" : "success"} />
    </>
  );
}
