import FactCheckOutlined from "@mui/icons-material/FactCheckOutlined";
import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import Paper from "@mui/material/Paper";
import Typography from "@mui/material/Typography";
import { useEffect, useMemo, useState, type ReactElement } from "react";
import {
  answerLabels,
  gravestReasonsFirst,
  headline,
  overallAnswer,
  questionLabels,
  questions,
  type Reason,
  type Survey,
  type SurveyVerdict,
} from "../../shared/survey";
import { t, tm, tn } from "../i18n";
import { currentDeposit, useDeposit } from "../stores/deposit";
import { EmptyState } from "../ui/EmptyState";
import { FailureAlert } from "../ui/FailureAlert";
import { runCommand } from "../workspace/shell-events";
import { answerColours, AnswerIcon } from "./AnswerIcon";
import { PlanPanel, sheetShowing } from "./PlanPanel";
import { Reasons } from "./Reasons";
import { filesKey, runSurvey, useSurvey } from "./store";

export function SurveyScreen(): ReactElement {
  const deposit = useDeposit((whole) => whole);
  const key = useMemo(() => filesKey(deposit), [deposit]);
  const { key: judgedKey, running, survey, failure } = useSurvey();
  const hasFiles = deposit.files.length > 0;
  const isStale = key !== judgedKey;
  useEffect(() => {
    if (hasFiles && isStale && !running) void runSurvey(currentDeposit());
  }, [hasFiles, isStale, running]);

  if (survey && !isStale) return <Outcome survey={survey} />;
  const text = t("All scans are judged together: are they whole, are they registered, and do they cover the building?");
  if (hasFiles && (running || isStale)) {
    return <EmptyState icon={<FactCheckOutlined />} title={t("Checking the survey")} text={text} />;
  }
  return (
    <Box sx={{ height: "100%", display: "flex", flexDirection: "column", p: 2 }}>
      {failure && !isStale && <FailureAlert failure={failure} />}
      <EmptyState icon={<FactCheckOutlined />} title={t("The survey has not been checked")} text={text}>
        <Button variant="contained" onClick={hasFiles ? checkAgain : () => runCommand("add-folder")}>
          {hasFiles ? t("Check the survey") : t("Add a folder…")}
        </Button>
      </EmptyState>
    </Box>
  );
}

function checkAgain(): void {
  void runSurvey(currentDeposit());
}

function Outcome({ survey }: { survey: Survey }): ReactElement {
  const { verdict, plan } = survey;
  const [shown, setShown] = useState<Reason | null>(null);
  const [sheet, setSheet] = useState(() => {
    const reasons = gravestReasonsFirst(questions.flatMap((question) => verdict.reasons[question]));
    return reasons.map((reason) => sheetShowing(plan, reason)).find((found) => found >= 0) ?? 0;
  });
  const show = (reason: Reason): void => {
    setShown(reason === shown ? null : reason);
    setSheet(sheetShowing(plan, reason));
  };
  return (
    <Box
      sx={{
        height: "100%",
        minHeight: 440,
        p: 2,
        display: "grid",
        gridTemplate: "auto minmax(0, 1fr) / minmax(0, 5fr) minmax(0, 6fr)",
        gap: 1.5,
      }}
    >
      <Verdict verdict={verdict} />
      <Reasons survey={survey} shown={shown} onShow={show} />
      <PlanPanel survey={survey} sheet={sheet} onSheet={setSheet} shown={shown} />
    </Box>
  );
}

function Verdict({ verdict }: { verdict: SurveyVerdict }): ReactElement {
  const overall = overallAnswer(verdict);
  const counts = [
    tn(verdict.stations.length, "{count} station", "{count} stations"),
    tn(verdict.files.length, "{count} file", "{count} files"),
  ];
  return (
    <Paper
      variant="outlined"
      sx={{ gridColumn: "1 / -1", p: 2, borderLeft: 5, borderLeftColor: `${answerColours[overall]}.main` }}
    >
      <Box sx={{ display: "flex", alignItems: "center", gap: 1 }}>
        <Box role="status" sx={{ flex: 1 }}>
          <Typography variant="h1">{tm(headline(verdict))}</Typography>
        </Box>
        <Button onClick={() => runCommand("add-files")}>{t("Add files…")}</Button>
        <Button variant="outlined" onClick={checkAgain}>
          {t("Check again")}
        </Button>
      </Box>
      <Box sx={{ display: "flex", flexWrap: "wrap", alignItems: "center", columnGap: 5, rowGap: 1, mt: 1.25 }}>
        {questions.map((question) => (
          <Box key={question} data-question={question} sx={{ display: "flex", alignItems: "center", gap: 1 }}>
            <AnswerIcon answer={verdict[question]} size={26} />
            <Typography>{tm(questionLabels[question])}</Typography>
            <Typography color={answerColours[verdict[question]]} sx={{ fontWeight: 650 }}>
              {tm(answerLabels[verdict[question]])}
            </Typography>
          </Box>
        ))}
        <Typography variant="body2" color="textSecondary" sx={{ ml: "auto" }}>
          {counts.join(" · ")}
        </Typography>
      </Box>
    </Paper>
  );
}
