import TaskAlt from "@mui/icons-material/TaskAlt";
import Box from "@mui/material/Box";
import type { ReactElement } from "react";
import type { Finding } from "../../shared/inspection";
import { t } from "../i18n";
import { EmptyState } from "../ui/EmptyState";
import { FindingDetails } from "./FindingDetails";
import { Paged } from "./Group";

export function FindingList({ fileId, findings }: { fileId: string; findings: Finding[] }): ReactElement {
  if (findings.length === 0) return <EmptyState icon={<TaskAlt />} title={t("Nothing to report")} />;
  return (
    <Paged items={findings}>
      {(shown) =>
        shown.map((finding, i) => (
          <Box key={i} component="article" sx={{ p: 1.5, borderBottom: 1, borderColor: "divider" }}>
            <FindingDetails fileId={fileId} finding={finding} />
          </Box>
        ))
      }
    </Paged>
  );
}
