import CheckCircle from "@mui/icons-material/CheckCircle";
import HelpRounded from "@mui/icons-material/HelpRounded";
import WarningRounded from "@mui/icons-material/WarningRounded";
import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import Paper from "@mui/material/Paper";
import Typography from "@mui/material/Typography";
import type { ReactElement } from "react";
import { comparedFiles, isLoss, lossVerdictOf, withComparison, type Comparison } from "../../shared/compare";
import { t, tm } from "../i18n";
import { newId, now, replaceDeposit, useDeposit, useDepositStore } from "../stores/deposit";
import { similarityText, verdictText } from "./outcome-text";
import { useCompare } from "./store";

const signs = {
  "nothing-lost": { Icon: CheckCircle, color: "success" },
  "cannot-tell": { Icon: HelpRounded, color: "info" },
  lost: { Icon: WarningRounded, color: "warning" },
} as const;

export function ComparisonOutcome({ comparison }: { comparison: Comparison }): ReactElement {
  const losing = comparison.properties.filter(isLoss).map(({ label }) => t(label));
  const verdict = lossVerdictOf(comparison);
  const { Icon, color } = signs[verdict];
  const isOpen = useDepositStore((state) => state.open);
  return (
    <Paper variant="outlined" sx={{ display: "flex", alignItems: "center", gap: 2, p: 2 }}>
      <Icon color={color} sx={{ fontSize: 36 }} />
      <Box role="status" sx={{ flex: 1, minWidth: 0 }}>
        <Typography variant="h2">{verdictText(verdict)}</Typography>
        <Typography variant="body2" color="textSecondary">
          {[t("Overall similarity {share}", { share: similarityText(comparison.similarity) }), ...losing].join(" · ")}
        </Typography>
        {comparison.notCompared.map((sentence, index) => (
          <Typography key={index} variant="body2" sx={{ overflowWrap: "anywhere" }}>
            {tm(sentence)}
          </Typography>
        ))}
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
