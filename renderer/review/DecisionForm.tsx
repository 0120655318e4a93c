import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import TextField from "@mui/material/TextField";
import Typography from "@mui/material/Typography";
import { useRef, useState, type ReactElement } from "react";
import { writableText } from "../../shared/describe";
import { t } from "../i18n";
import { changeSettings, useSettings } from "../stores/settings";

export interface Choice {
  label: string;
  /** It cannot be made without a reason or comment. */
  needsNote: boolean;
  make(note: string): void;
}

/** Who decides, why, and what. The first choice is the main one. A button that lacks something leads to its field. */
export function DecisionForm({ choices }: { choices: (Choice | false)[] }): ReactElement {
  const reviewer = useSettings((state) => state.settings.reviewer);
  const [name, setName] = useState(reviewer?.name ?? "");
  const [note, setNote] = useState("");
  const [lacking, setLacking] = useState<"name" | "note" | null>(null);
  const fields = { name: useRef<HTMLInputElement>(null), note: useRef<HTMLInputElement>(null) };

  function choose({ needsNote, make }: Choice): void {
    const [who, why] = [name, note].map((text) => writableText(text.trim()));
    const lack = !who ? "name" : needsNote && !why ? "note" : null;
    setLacking(lack);
    if (lack) return fields[lack].current?.focus();
    if (who !== reviewer?.name) changeSettings({ reviewer: { name: who, type: "person" } });
    make(why);
    setNote("");
  }

  const error = (field: "name" | "note", text: string): object =>
    lacking === field && !{ name, note }[field].trim() ? { error: true, helperText: text } : {};
  return (
    <Box sx={{ p: 2, display: "grid", gap: 1.5, borderTop: 1, borderColor: "divider" }}>
      <TextField
        label={t("Your name")}
        value={name}
        onChange={({ target }) => setName(target.value)}
        inputRef={fields.name}
        {...error("name", t("A decision is recorded with the name of who made it."))}
      />
      <TextField
        label={t("Reason or comment")}
        multiline
        maxRows={4}
        value={note}
        onChange={({ target }) => setNote(target.value)}
        inputRef={fields.note}
        {...error("note", t("Write a few words for those who open the package later."))}
      />
      <Box sx={{ display: "flex", flexWrap: "wrap", gap: 1, alignItems: "center" }}>
        {choices.map(
          (choice, i) =>
            choice && (
              <Button key={i} size="small" variant={i === 0 ? "contained" : "outlined"} onClick={() => choose(choice)}>
                {choice.label}
              </Button>
            ),
        )}
      </Box>
      <Typography variant="caption" color="textSecondary">
        {t("Each decision goes into the package, as a PREMIS event.")}
      </Typography>
    </Box>
  );
}
