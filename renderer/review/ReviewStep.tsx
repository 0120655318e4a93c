import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import Tab from "@mui/material/Tab";
import Tabs from "@mui/material/Tabs";
import Typography from "@mui/material/Typography";
import { useEffect, useState, type ReactElement } from "react";
import { isAcceptance } from "../../shared/deposit";
import type { DecisionToRevisit } from "../../shared/review";
import { t } from "../i18n";
import { useDeposit } from "../stores/deposit";
import { goTo, useNavigation } from "../stores/navigation";
import { notifyFailure } from "../stores/notices";
import { FindingsDesk } from "./FindingsDesk";
import { PolicyChooser } from "./PolicyChooser";
import { RevisitAlert } from "./RevisitAlert";
import { SignOffDesk } from "./SignOffDesk";
import { ValuesDesk } from "./ValuesDesk";
import { saveQuestions, saveReport } from "./save-report";

const desks = { findings: FindingsDesk, values: ValuesDesk, signOff: SignOffDesk };

export function ReviewStep(): ReactElement {
  const deposit = useDeposit((whole) => whole);
  const [desk, setDesk] = useState<keyof typeof desks>("findings");
  // The strip leads here for a finding.
  useEffect(() => useNavigation.subscribe(() => setDesk("findings")), []);
  const revisit = ({ decision, file }: DecisionToRevisit): void => {
    goTo("review", { fileId: file?.id ?? null });
    if (!isAcceptance(decision)) setDesk(decision.kind === "sign-off" ? "signOff" : "values");
  };
  const Desk = desks[desk];
  return (
    <Box sx={{ height: "100%", p: 2, display: "flex", flexDirection: "column", gap: 1.5 }}>
      <Box sx={{ display: "flex", alignItems: "center", gap: 1 }}>
        <Typography variant="h1">{t("Review")}</Typography>
        <Tabs
          aria-label={t("Review")}
          value={desk}
          onChange={(_event, chosen) => setDesk(chosen)}
          sx={{ flex: 1, ml: 2 }}
        >
          <Tab value="findings" label={t("Findings")} />
          <Tab value="values" label={t("Values")} />
          <Tab value="signOff" label={t("Sign-off")} />
        </Tabs>
        <PolicyChooser policy={deposit.policy} />
        <Button variant="outlined" onClick={() => saveQuestions().catch(notifyFailure)}>
          {t("Questions for the depositor…")}
        </Button>
        <Button variant="outlined" onClick={() => saveReport("pdf").catch(notifyFailure)}>
          {t("Report as PDF…")}
        </Button>
        <Button variant="outlined" onClick={() => saveReport("html").catch(notifyFailure)}>
          {t("Report as HTML…")}
        </Button>
      </Box>
      <RevisitAlert deposit={deposit} onChoose={revisit} />
      <Desk deposit={deposit} />
    </Box>
  );
}
