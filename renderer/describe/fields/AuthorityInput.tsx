import TextField from "@mui/material/TextField";
import { useState, type ReactElement } from "react";
import { authorityLabel, readAuthority } from "../../../shared/describe";
import { t, tm } from "../../i18n";

interface AuthorityInputProps {
  label: string;
  uri: string | undefined;
  autoFocus?: boolean;
  onChange(uri: string | undefined): void;
}

/** Takes the link or number of an authority's record. Text that is none stays in the box, and is not stored. */
export function AuthorityInput({ label, uri, autoFocus, onChange }: AuthorityInputProps): ReactElement {
  const [draft, setDraft] = useState<string | null>(null);
  const text = draft ?? uri ?? "";
  const reading = text.trim() ? readAuthority(text) : undefined;
  function commit(): void {
    if (draft === null || reading?.problem) return;
    onChange(reading?.text);
    setDraft(null);
  }
  return (
    <TextField
      fullWidth
      label={label}
      value={text}
      autoFocus={autoFocus}
      error={reading?.problem !== undefined}
      helperText={
        !reading
          ? t("Paste a link from ORCID, GND, VIAF, Getty AAT or Wikidata.")
          : reading.problem
            ? tm(reading.problem)
            : authorityLabel(reading.text)
      }
      onChange={({ target }) => setDraft(target.value)}
      onBlur={commit}
      onKeyDown={({ key }) => key === "Enter" && commit()}
      slotProps={{ htmlInput: { spellCheck: false }, formHelperText: { sx: { mx: 0 } } }}
    />
  );
}
