import Typography from "@mui/material/Typography";
import type { ReactElement } from "react";
import { limitText, sectionLabels, type FindingGroup } from "../../shared/review";
import { t, tm } from "../i18n";

/** What Datestone did not check, said once for all files. */
export function LimitsNote({ groups }: { groups: FindingGroup[] }): ReactElement | null {
  if (groups.length === 0) return null;
  return (
    <Typography variant="caption" component="p" role="note" color="textSecondary" sx={{ my: -0.5 }}>
      <b>{t(sectionLabels.limit)}:</b> {groups.map((group) => tm(limitText(group))).join(" ")}
    </Typography>
  );
}
