import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import LinearProgress from "@mui/material/LinearProgress";
import MenuItem from "@mui/material/MenuItem";
import TextField from "@mui/material/TextField";
import { useState, type ReactElement } from "react";
import type { Dataset } from "../../../shared/catalogue";
import { callEngine } from "../../engine/client";
import { format, t } from "../../i18n";
import { FailureAlert } from "../../ui/FailureAlert";
import { Panel } from "../../ui/Panel";
import { useCatalogueLoad } from "../store";
import { ChangeRow } from "./ChangeRow";

const perPage = 100;

/** For a data set of at least two versions. */
export function Changes({ dataset: { name, versions } }: { dataset: Dataset }): ReactElement {
  const [{ from, to, limit }, setRequest] = useState({
    from: versions.length - 1,
    to: versions.length,
    limit: perPage,
  });
  const { value, failure, loading } = useCatalogueLoad(
    (signal) => callEngine("catalogue", "datasetChanges", { name, from, to, limit }, { signal }),
    [name, from, to, limit],
  );
  const numbers = versions.map(({ version }) => version);
  const { inserted = 0, deleted = 0, changed = 0 } = value?.counts ?? {};
  const { number } = format();
  const counts = { inserted: number(inserted), deleted: number(deleted), changed: number(changed) };
  return (
    <Panel
      title={t("Changes")}
      hint={
        value &&
        t("{inserted} inserted, {deleted} deleted, {changed} changed. Those that touch a building come first.", counts)
      }
      actions={
        <>
          <VersionField
            label={t("From version")}
            choices={numbers.slice(0, -1)}
            value={from}
            onChange={(next) => setRequest({ from: next, to: Math.max(to, next + 1), limit: perPage })}
          />
          <VersionField
            label={t("To version")}
            choices={numbers.slice(1)}
            value={to}
            onChange={(next) => setRequest({ from: Math.min(from, next - 1), to: next, limit: perPage })}
          />
        </>
      }
    >
      <Box sx={{ height: 4 }}>{loading && <LinearProgress aria-label={t("Comparing the versions")} />}</Box>
      {failure && <FailureAlert failure={failure} />}
      <Box component="ul" sx={{ m: 0, p: 0 }}>
        {value?.changes.map((change) => (
          <ChangeRow key={change.subject} change={change} />
        ))}
      </Box>
      {inserted + deleted + changed > limit && (
        <Button onClick={() => setRequest({ from, to, limit: limit + perPage })}>{t("Show more")}</Button>
      )}
    </Panel>
  );
}

interface VersionFieldProps {
  label: string;
  choices: number[];
  value: number;
  onChange(version: number): void;
}

function VersionField({ label, choices, value, onChange }: VersionFieldProps): ReactElement {
  return (
    <TextField
      select
      label={label}
      value={value}
      onChange={({ target }) => onChange(Number(target.value))}
      sx={{ width: 124 }}
    >
      {choices.map((version) => (
        <MenuItem key={version} value={version}>
          {version}
        </MenuItem>
      ))}
    </TextField>
  );
}
