import Alert from "@mui/material/Alert";
import AlertTitle from "@mui/material/AlertTitle";
import Box from "@mui/material/Box";
import Link from "@mui/material/Link";
import { useMemo, type ReactElement } from "react";
import { decisionLabels, type Deposit } from "../../shared/deposit";
import { decisionsToRevisit, revisitCauses, type DecisionToRevisit } from "../../shared/review";
import { t, tn } from "../i18n";

const mostShown = 50;

interface RevisitAlertProps {
  deposit: Deposit;
  onChoose(item: DecisionToRevisit): void;
}

export function RevisitAlert({ deposit, onChoose }: RevisitAlertProps): ReactElement | null {
  const items = useMemo(() => decisionsToRevisit(deposit), [deposit]);
  if (items.length === 0) return null;
  return (
    <Alert severity="warning" sx={{ flexShrink: 0, "& .MuiAlert-message": { flex: 1 } }}>
      <AlertTitle>
        {tn(items.length, "{count} decision needs another look", "{count} decisions need another look")}
      </AlertTitle>
      <Box component="ul" sx={{ m: 0, pl: 2, maxHeight: 84, overflowY: "auto" }}>
        {items.slice(0, mostShown).map((item) => (
          <li key={item.decision.id}>
            <Link component="button" variant="body2" color="inherit" onClick={() => onChoose(item)}>
              {item.file?.path ?? t("The building")}
            </Link>
            {` · ${t(decisionLabels[item.decision.kind])} · ${item.decision.agent.name} · `}
            {t(revisitCauses[item.cause])}
          </li>
        ))}
      </Box>
    </Alert>
  );
}
