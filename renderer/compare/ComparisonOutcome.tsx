import CheckCircle from "@mui/icons-material/CheckCircle";
import WarningRounded from "@mui/icons-material/WarningRounded";
import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import Paper from "@mui/material/Paper";
import Typography from "@mui/material/Typography";
import type { ReactElement } from "react";
import { isLoss, type Comparison } from "../../shared/compare/comparison";
import { comparedFiles, withComparison } from "../../shared/compare/record";
import { t } from "../i18n";
import { newId, now, replaceDeposit, useDeposit, useDepositStore } from "../stores/deposit";
import { similarityText } from "./similarity";
import { useCompare } from "./store";

export function ComparisonOutcome({ comparison }: { comparison: Comparison }): ReactElement {
  const losing = comparison.properties.filter(isLoss).map(({ label }) => t(label));
  const Icon = losing.length === 0 ? CheckCircle : WarningRounded;
  const isOpen = useDepositStore((state) => state.open);
  return (
    <Paper variant="outlined" sx={{ display: "flex", alignItems: "center", gap: 2, p: 2 }}>
      <Icon color={losing.length === 0 ? "success" : "warning"} sx={{ fontSize: 36 }} />
      <Box role="status" sx={{ flex: 1, minWidth: 0 }}>
        <Typography variant="h2">{losing.length === 0 ? t("Nothing was lost") : t("Something was lost")}</Typography>
        <Typography variant="body2" color="textSecondary">
          {[t("Overall similarity {share}", { share: similarityText(comparison.similarity) }), ...losing].join(" · ")}
        </Typography>
      </Box>
      {isOpen && <RecordButton comparison={comparison} />}
    </Paper>
  );
}

function RecordButton({ comparison }: { comparison: Comparison }): ReactElement {
  const { original, derivative, recordId } = useCompare();
  const deposit = useDeposit((whole) => whole);
  const files = comparedFiles(deposit, comparison, [original, derivative]);
  if (!files) {
    return (
      <Typography variant="body2" color="textSecondary" sx={{ maxWidth: 280 }}>
        {t("To record this comparison, add both files to the deposit.")}
      </Typography>
    );
  }
  const record = (): void => {
    const entry = { id: newId(), time: now() };
    replaceDeposit((current) => withComparison(current, comparison, files, entry));
    useCompare.setState({ recordId: entry.id });
  };
  const isRecorded = deposit.comparisons.some(({ id }) => id === recordId);
  return (
    <Button variant="outlined" disabled={isRecorded} onClick={record}>
      {isRecorded ? t("Recorded") : t("Record in the deposit")}
    </Button>
  );
}
