import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import Typography from "@mui/material/Typography";
import { useState, type ReactElement } from "react";
import { gravity, questionLabels, questions, type Question, type Reason, type Survey } from "../../shared/survey";
import { t, tm } from "../i18n";
import { Panel } from "../ui/Panel";
import { AnswerIcon } from "./AnswerIcon";
import { sheetShowing } from "./PlanPanel";

interface Props {
  survey: Survey;
  shown: Reason | null;
  onShow(reason: Reason): void;
}

const firstFew = 5;

/** What each answer rests on and what to do about it, the question with the gravest answer first. */
export function Reasons(props: Props): ReactElement {
  const rank = (question: Question): number => gravity.indexOf(props.survey.verdict[question]);
  return (
    <Box
      role="region"
      aria-label={t("Reasons, and what to do")}
      tabIndex={0}
      sx={{ display: "grid", gap: 1.5, alignContent: "start", overflowY: "auto", minHeight: 0 }}
    >
      {[...questions]
        .sort((a, b) => rank(a) - rank(b))
        .map((question) => (
          <ReasonsFor key={question} question={question} {...props} />
        ))}
    </Box>
  );
}

function ReasonsFor({ question, survey, shown, onShow }: Props & { question: Question }): ReactElement {
  const all = survey.verdict.reasons[question];
  const [showsAll, setShowsAll] = useState(false);
  const reasons = showsAll ? all : all.slice(0, firstFew);
  return (
    <Panel title={tm(questionLabels[question])}>
      <Box component="ul" sx={{ display: "grid", gap: 1.25, m: 0, p: 0, listStyle: "none" }}>
        {reasons.map((reason, i) => (
          <Box component="li" key={i} sx={{ display: "flex", alignItems: "flex-start", gap: 1 }}>
            <AnswerIcon answer={reason.answer} size={18} named />
            <Box sx={{ flex: 1, minWidth: 0, overflowWrap: "anywhere" }}>
              <Typography variant="body2" id={`${question}-${i}`}>
                {tm(reason.wording)}
              </Typography>
              {reason.adviceWording && reason.advice !== reasons[i + 1]?.advice && (
                <Typography variant="body2" color="textSecondary" sx={{ mt: 0.25 }}>
                  {tm(reason.adviceWording)}
                </Typography>
              )}
            </Box>
            {sheetShowing(survey.plan, reason) >= 0 && (
              <Button
                size="small"
                variant={reason === shown ? "contained" : "text"}
                aria-pressed={reason === shown}
                aria-describedby={`${question}-${i}`}
                onClick={() => onShow(reason)}
                sx={{ mt: -0.5 }}
              >
                {t("On the plan")}
              </Button>
            )}
          </Box>
        ))}
      </Box>
      {all.length > firstFew && (
        <Button size="small" aria-expanded={showsAll} onClick={() => setShowsAll(!showsAll)} sx={{ mt: 1 }}>
          {showsAll
            ? t("Show only the first {count}", { count: firstFew })
            : t("Show all {count}", { count: all.length })}
        </Button>
      )}
    </Panel>
  );
}
