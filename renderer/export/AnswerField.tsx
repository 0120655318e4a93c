import MenuItem from "@mui/material/MenuItem";
import TextField from "@mui/material/TextField";
import type { ReactElement } from "react";
import type { Question } from "../../shared/metadata";
import type { ProfileQuestion } from "../../shared/sip";
import { t } from "../i18n";
import { replaceDeposit, useDeposit } from "../stores/deposit";

type Asked = ProfileQuestion & Partial<Pick<Question, "required" | "choices" | "rule">>;

/** A question of a profile or a crosswalk. The answer is kept in the deposit. */
export function AnswerField({
  question: { key, label, help, required, choices, rule },
}: {
  question: Asked;
}): ReactElement {
  const value = useDeposit(({ exportAnswers }) => exportAnswers[key] ?? "");
  const problem = value.trim() && rule && !rule.accepts(value.trim()) ? rule.otherwise : null;
  const answer = (text: string): void =>
    replaceDeposit((deposit) => ({ ...deposit, exportAnswers: { ...deposit.exportAnswers, [key]: text } }), key);
  // An answer from the command line need not be one of the choices.
  const other = value && !choices?.some((choice) => choice.value === value) ? [{ value, label: value }] : [];
  return (
    <TextField
      select={choices !== undefined}
      label={t(label)}
      required={required}
      error={problem !== null}
      helperText={t(problem ?? help)}
      value={value}
      onChange={({ target }) => answer(target.value)}
    >
      {choices &&
        [...choices, ...other].map((choice) => (
          <MenuItem key={choice.value} value={choice.value}>
            {t(choice.label)}
          </MenuItem>
        ))}
    </TextField>
  );
}
