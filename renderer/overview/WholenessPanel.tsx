import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import Typography from "@mui/material/Typography";
import type { ReactElement } from "react";
import type { Wholeness } from "../../shared/review";
import { answerLabels } from "../../shared/survey";
import { t, tm } from "../i18n";
import { goTo } from "../stores/navigation";
import { AnswerIcon } from "../survey/AnswerIcon";
import { Panel } from "../ui/Panel";

export function WholenessPanel({ answers }: { answers: Wholeness[] }): ReactElement {
  const showFiles = (
    <Button size="small" onClick={() => goTo("files")} sx={{ my: -0.5 }}>
      {t("Show the files")}
    </Button>
  );
  return (
    <Panel title={t("Are the files whole?")} actions={showFiles}>
      <Box component="ul" sx={{ m: 0, p: 0, display: "grid", gap: 1 }}>
        {answers.map(({ condition, answer, message }) => (
          <Box component="li" key={condition} sx={{ display: "flex", gap: 1 }}>
            <AnswerIcon answer={answer} size={20} />
            <Typography variant="body2">
              <b>{tm(answerLabels[answer])}:</b> {tm(message)}
            </Typography>
          </Box>
        ))}
      </Box>
    </Panel>
  );
}
