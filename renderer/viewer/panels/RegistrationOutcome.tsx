import Alert from "@mui/material/Alert";
import Button from "@mui/material/Button";
import type { ReactElement } from "react";
import { conflictText, fitText, runnerUpText, verdictTexts, type Registration } from "../../../shared/alignment";
import type { Alignment } from "../../../shared/deposit";
import { t, tm } from "../../i18n";
import { fitView } from "../actions";
import { takeFit, type Pair } from "../alignment";
import { Hint } from "../parts";

interface RegistrationOutcomeProps {
  pair: Pair;
  registration: Registration;
  saved: Alignment | undefined;
}

/** What automatic registration found, for as long as the alignment is one of its fits. */
export function RegistrationOutcome({ pair, registration, saved }: RegistrationOutcomeProps): ReactElement | null {
  const { verdict, best, runnerUp } = registration;
  const warning = verdict !== "match" && (
    <Alert severity="warning" icon={false} sx={{ px: 1, py: 0, typography: "caption" }}>
      {tm(verdictTexts[verdict])}
    </Alert>
  );
  if (!best) return warning || null;
  const taken = [best, runnerUp].find((fit) => fit && fit.transform === saved?.transform);
  if (!taken) return null;
  const conflict = conflictText(taken);

  function takeOther(): void {
    takeFit(pair, (taken === best ? runnerUp : best) as NonNullable<typeof best>);
    fitView();
  }

  return (
    <>
      {warning}
      <div>
        <Hint>{tm(fitText(taken))}</Hint>
        {conflict && <Hint>{tm(conflict)}</Hint>}
      </div>
      {runnerUp && (
        <>
          <Hint>{taken === best ? tm(runnerUpText(runnerUp)) : t("This is the runner-up.")}</Hint>
          <Button size="small" variant="outlined" onClick={takeOther}>
            {taken === best ? t("Take the runner-up") : t("Take the first fit")}
          </Button>
        </>
      )}
    </>
  );
}
