import CheckCircle from "@mui/icons-material/CheckCircle";
import ErrorIcon from "@mui/icons-material/Error";
import HelpIcon from "@mui/icons-material/Help";
import type { ReactElement } from "react";
import { answerLabels, type Answer } from "../../shared/survey";
import { tm } from "../i18n";

export const answerColours = { yes: "success", no: "error", unknown: "warning" } as const;
const icons = { yes: CheckCircle, no: ErrorIcon, unknown: HelpIcon };

/** `named` is for where no word beside it gives the answer. */
export function AnswerIcon({ answer, size, named }: { answer: Answer; size: number; named?: boolean }): ReactElement {
  const Icon = icons[answer];
  const title = named ? tm(answerLabels[answer]) : undefined;
  return <Icon color={answerColours[answer]} titleAccess={title} sx={{ fontSize: size, flexShrink: 0 }} />;
}
