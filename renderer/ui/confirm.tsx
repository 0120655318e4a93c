import Button from "@mui/material/Button";
import Dialog from "@mui/material/Dialog";
import DialogActions from "@mui/material/DialogActions";
import DialogContent from "@mui/material/DialogContent";
import DialogContentText from "@mui/material/DialogContentText";
import DialogTitle from "@mui/material/DialogTitle";
import type { ReactElement } from "react";
import { create } from "zustand";
import { t } from "../i18n";

interface Question {
  title: string;
  text: string;
  /** The label of the button that goes ahead. */
  proceed: string;
}

const useQuestion = create<{ asked: (Question & { answer(proceed: boolean): void }) | null }>(() => ({ asked: null }));

/** Asks before something that cannot be undone. */
export function confirm(question: Question): Promise<boolean> {
  useQuestion.getState().asked?.answer(false);
  return new Promise((resolve) => {
    const answer = (proceed: boolean): void => {
      useQuestion.setState({ asked: null });
      resolve(proceed);
    };
    useQuestion.setState({ asked: { ...question, answer } });
  });
}

export function ConfirmDialog(): ReactElement | null {
  const asked = useQuestion((state) => state.asked);
  if (!asked) return null;
  return (
    <Dialog open onClose={() => asked.answer(false)} maxWidth="sm">
      <DialogTitle>{asked.title}</DialogTitle>
      <DialogContent>
        <DialogContentText sx={{ whiteSpace: "pre-line", overflowWrap: "anywhere" }}>{asked.text}</DialogContentText>
      </DialogContent>
      <DialogActions>
        <Button autoFocus onClick={() => asked.answer(false)}>
          {t("Cancel")}
        </Button>
        <Button variant="contained" onClick={() => asked.answer(true)}>
          {asked.proceed}
        </Button>
      </DialogActions>
    </Dialog>
  );
}
