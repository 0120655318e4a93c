import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import TextField from "@mui/material/TextField";
import { useMemo, useState, type SyntheticEvent, type ReactElement } from "react";
import type { Deposit, DescribedValue } from "../../shared/deposit";
import { assetSuggestions, readValue, retypedValue, setObjectValues } from "../../shared/describe";
import type { BuildmElement } from "../../shared/metadata";
import { changeBuilding, changeDescriptions } from "../describe/change";
import { depositorValue } from "../describe/files/file-offers";
import { originInWords } from "../describe/origin-text";
import { t, tm, tn } from "../i18n";
import { useDeposit } from "../stores/deposit";

/** What was typed and not yet entered, by deposit and element, so that a look at another step does not lose it. */
const drafts = new Map<string, string>();

/** The value that stands in the box at first. It is entered only by a person. */
function proposal({ scope, name }: BuildmElement, deposit: Deposit): DescribedValue | undefined {
  if (scope === "object")
    return name === "creator" && deposit.submitter ? depositorValue(deposit.submitter) : undefined;
  const [best] = assetSuggestions(deposit.files).get(name) ?? [];
  return best && !best.isWorthless ? best.values[0] : undefined;
}

/** Takes one value, for the building or for all of `fileIds`. */
export function ValueBox({ element, fileIds }: { element: BuildmElement; fileIds: string[] }): ReactElement {
  const deposit = useDeposit((whole) => whole);
  const proposed = useMemo(() => proposal(element, deposit), [element, deposit]);
  const draftKey = `${deposit.id} ${element.key}`;
  const [typed, setTyped] = useState(drafts.get(draftKey));
  const [problem, setProblem] = useState<string>();
  const written = typed ?? proposed?.text ?? "";
  const kept = written === proposed?.text ? proposed : undefined;

  function enter(event: SyntheticEvent): void {
    event.preventDefault();
    const reading = written.trim() ? readValue(element, written) : undefined;
    if (!reading?.text) return setProblem(reading?.problem ? tm(reading.problem) : t(element.help));
    const values = [kept ?? retypedValue(element, undefined, reading.text)];
    drafts.delete(draftKey);
    if (element.scope === "asset") return changeBuilding({ [element.name]: values });
    const ids = new Set(fileIds);
    changeDescriptions((now) => setObjectValues(now, element, ({ id }) => (ids.has(id) ? values : undefined)));
  }
  function type(text: string): void {
    drafts.set(draftKey, text);
    setTyped(text);
    setProblem(undefined);
  }
  return (
    <Box component="form" onSubmit={enter} sx={{ flex: 1, display: "flex", alignItems: "flex-start", gap: 1 }}>
      <TextField
        fullWidth
        value={written}
        onChange={({ target }) => type(target.value)}
        // As in Describe, leaving the box keeps what was typed. A value for many files waits for its button.
        onBlur={(event) => element.scope === "asset" && typed?.trim() && enter(event)}
        placeholder={t(element.help)}
        error={problem !== undefined}
        helperText={problem ?? (kept && originInWords(kept.origin))}
        slotProps={{ htmlInput: { "aria-label": t(element.label), spellCheck: false } }}
      />
      <Button type="submit" variant="outlined">
        {fileIds.length > 1 ? tn(fileIds.length, "Use for {count} file", "Use for {count} files") : t("Use this")}
      </Button>
    </Box>
  );
}
