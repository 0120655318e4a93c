import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import Checkbox from "@mui/material/Checkbox";
import Link from "@mui/material/Link";
import Typography from "@mui/material/Typography";
import type { ReactElement } from "react";
import { wordingOf } from "../../shared/i18n";
import { layerLabels, severityLabels } from "../../shared/inspection";
import { fileNames, titleOf, type FindingGroup, type FindingUnderReview } from "../../shared/review";
import { t, tm, tn } from "../i18n";
import { joined } from "../i18n/texts";
import { FindingPlaces, FindingTargets } from "../inspection/FindingDetails";
import { goTo } from "../stores/navigation";
import { History } from "./Desk";
import { openErrorsBeside } from "./finding-choices";
import type { Case, Cases } from "./use-cases";

interface GroupDetailsProps {
  group: FindingGroup;
  cases: Cases;
  all: FindingUnderReview[];
}

/** One kind of finding: what to do about it, said once, and then where it was found. */
export function GroupDetails({ group, cases, all }: GroupDetailsProps): ReactElement {
  const { lead, severity } = group;
  const { shown, left } = cases.shownIn(group);
  const errors = openErrorsBeside(cases.chosenIn(group), all);
  return (
    <Box sx={{ display: "grid", gap: 1, overflowWrap: "anywhere" }}>
      <div>
        <Typography variant="h2">{tm(titleOf(lead))}</Typography>
        <Typography variant="caption" component="p" color="textSecondary">
          {t(severityLabels[severity])} · {t(layerLabels[lead.layer])} · {lead.code}
        </Typography>
      </div>
      {group.section !== "settled" && <Typography variant="body2">{t(lead.advice)}</Typography>}
      {shown.map((each) => (
        <CaseDetails key={each.key} each={each} cases={shown.length > 1 ? cases : null} />
      ))}
      {left > 0 && (
        <Button size="small" onClick={() => cases.showMore(group)}>
          {t("Show more ({count} left)", { count: left })}
        </Button>
      )}
      {errors.length > 0 && (
        <div>
          <Typography variant="h3">{t("All open errors of this file")}</Typography>
          <Typography variant="caption" component="ul" sx={{ pl: 2, mt: 0.5 }}>
            {errors.map(({ key, finding }) => (
              <li key={key}>{tm(wordingOf(finding))}</li>
            ))}
          </Typography>
        </div>
      )}
    </Box>
  );
}

function CaseDetails({ each, cases }: { each: Case; cases: Cases | null }): ReactElement {
  const [{ file, fileIds, finding, state, decisions }] = each.members;
  const paths = tm(fileNames(each.members.flatMap((member) => member.file?.path ?? [])));
  const message = tm(wordingOf(finding));
  const times = finding.count > 1 && file !== null && `(${tn(finding.count, "once", "{count} times")})`;
  return (
    <Box sx={{ display: "flex", alignItems: "flex-start", gap: 0.5, pt: 1, borderTop: 1, borderColor: "divider" }}>
      {cases && (
        <Checkbox
          checked={cases.isTicked(each)}
          onChange={() => cases.toggle(each)}
          slotProps={{ input: { "aria-label": joined(": ", paths, message) } }}
          sx={{ p: 0, mr: 0.5 }}
        />
      )}
      <Box sx={{ minWidth: 0, display: "grid", gap: 0.5, justifyItems: "start" }}>
        {file && (
          <Link
            component="button"
            variant="body2"
            onClick={() => goTo("inspect", { fileId: file.id })}
            sx={{ textAlign: "left" }}
          >
            {paths}
          </Link>
        )}
        <Typography variant="body2">{joined(" ", message, times)}</Typography>
        {each.members.length === 1 && (
          <>
            <FindingPlaces finding={finding} />
            <FindingTargets fileId={fileIds[0] ?? null} finding={finding} />
          </>
        )}
        {state === "closed" && file && (
          <Typography variant="caption" color="success">
            {t("The description now has a value that a person gave or confirmed.")}
          </Typography>
        )}
        <History decisions={decisions} />
      </Box>
    </Box>
  );
}
