import Inventory2Outlined from "@mui/icons-material/Inventory2Outlined";
import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import Typography from "@mui/material/Typography";
import { useMemo, type ReactElement } from "react";
import { personalDetails } from "../../shared/deposit";
import { containerLabels, profileLabels } from "../../shared/sip";
import { chooseAndExport, useExportChoices, useExportRun } from "../export/export-store";
import { t, tn } from "../i18n";
import { useDeposit } from "../stores/deposit";
import { goTo } from "../stores/navigation";
import { notifyFailure } from "../stores/notices";

/** The Export step shows the progress and the outcome, and is where to choose otherwise if the dialog is cancelled. */
function exportNow(): void {
  goTo("export");
  chooseAndExport().catch(notifyFailure);
}

export function OnToExport(): ReactElement {
  const { profile, container } = useExportChoices();
  const isRunning = useExportRun()?.state === "running";
  const deposit = useDeposit((whole) => whole);
  const details = useMemo(() => personalDetails(deposit).filter(({ withheld }) => !withheld).length, [deposit]);
  return (
    <Box sx={{ display: "grid", gap: 1, justifyItems: "start", pt: 1.5, borderTop: 1, borderColor: "divider" }}>
      <Typography variant="body2">
        {t("The deposit can be exported now. Kind of package: {profile}, {container}.", {
          profile: profileLabels[profile],
          container: t(containerLabels[container]),
        })}{" "}
        {details > 0 &&
          tn(
            details,
            "Its metadata repeats {count} personal detail from the files, which you can withhold under Options.",
            "Its metadata repeats {count} personal details from the files, which you can withhold under Options.",
          )}
      </Typography>
      <Box sx={{ display: "flex", gap: 1 }}>
        <Button
          data-export
          variant="contained"
          size="large"
          startIcon={<Inventory2Outlined />}
          disabled={isRunning}
          onClick={exportNow}
        >
          {t("Export package…")}
        </Button>
        <Button onClick={() => goTo("export")}>{t("Options")}</Button>
      </Box>
    </Box>
  );
}
