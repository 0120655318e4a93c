import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import Dialog from "@mui/material/Dialog";
import DialogActions from "@mui/material/DialogActions";
import DialogContent from "@mui/material/DialogContent";
import DialogTitle from "@mui/material/DialogTitle";
import FormControlLabel from "@mui/material/FormControlLabel";
import Radio from "@mui/material/Radio";
import RadioGroup from "@mui/material/RadioGroup";
import TextField from "@mui/material/TextField";
import Typography from "@mui/material/Typography";
import { useState, type ReactElement, type SyntheticEvent } from "react";
import type { Dataset, DatasetSource, Observation } from "../../../shared/catalogue";
import { toFailureData, type FailureData } from "../../../shared/io";
import { datasetKey } from "../../../shared/metadata";
import { callEngine } from "../../engine/client";
import { callShell } from "../../engine/shell";
import { t, tn } from "../../i18n";
import { runJob, useJobs } from "../../stores/jobs";
import { notify, notifyFailure } from "../../stores/notices";
import { FailureAlert } from "../../ui/FailureAlert";
import { JobProgress } from "../../ui/JobProgress";
import { reloadCatalogue, useCatalogue } from "../store";
import { PartFields, partOf, partTexts } from "./PartFields";

interface ObserveDialogProps {
  /** Null for a new one. */
  dataset: Dataset | null;
  known: Dataset[];
  onClose(): void;
}

export function ObserveDialog({ dataset, known, onClose }: ObserveDialogProps): ReactElement {
  const lastSource = dataset?.versions.at(-1)?.source ?? "";
  const lastUrl = /^https?:/i.test(lastSource) ? lastSource : "";
  const [name, setName] = useState(dataset?.name ?? "");
  const [source, setSource] = useState<DatasetSource>(lastUrl ? { url: lastUrl } : { file: "" });
  const [part, setPart] = useState(() => partTexts(dataset?.versions.at(-1)?.part));
  const [failure, setFailure] = useState<FailureData | null>(null);
  const jobLabel = t("Observing the data set");
  const job = useJobs(({ jobs }) => jobs.find(({ label }) => label === jobLabel));
  const isTaken = !dataset && known.some((other) => datasetKey(other.name) === datasetKey(name));
  const isReady = name.trim() !== "" && ("url" in source ? source.url : source.file) !== "" && !job;

  async function submit(event: SyntheticEvent): Promise<void> {
    event.preventDefault();
    setFailure(null);
    try {
      const request = { name, source: { ...source, part: partOf(part) } };
      announce(await runJob(jobLabel, (controls) => callEngine("catalogue", "observeDataset", request, controls)));
      onClose();
    } catch (error) {
      const data = toFailureData(error);
      if (data.kind !== "cancelled") setFailure(data);
    }
  }

  return (
    <Dialog open fullWidth onClose={job ? undefined : onClose}>
      <form onSubmit={submit}>
        <DialogTitle>{dataset ? t("Observe a new version") : t("Observe a data set")}</DialogTitle>
        <DialogContent sx={{ display: "grid", gap: 1.5, overflow: "visible" }}>
          <TextField
            autoFocus
            label={t("Name")}
            value={name}
            disabled={dataset !== null}
            onChange={({ target }) => setName(target.value)}
            helperText={
              isTaken
                ? t("A data set has this name already. This will be its next version.")
                : t("Such as “AAT styles”. It is named in every package that links to it.")
            }
            sx={{ mt: 0.5, "& .MuiFormHelperText-root.Mui-disabled": { display: "none" } }}
          />
          <SourceFields source={source} lastUrl={lastUrl} onChange={setSource} />
          <PartFields texts={part} onChange={setPart} />
          {failure && <FailureAlert failure={failure} />}
        </DialogContent>
        <DialogActions>
          {job ? <JobProgress job={job} /> : <Button onClick={onClose}>{t("Cancel")}</Button>}
          <Button type="submit" variant="contained" disabled={!isReady}>
            {"url" in source ? t("Fetch and observe") : t("Observe")}
          </Button>
        </DialogActions>
      </form>
    </Dialog>
  );
}

function announce({ version: { name, version }, added, repairedIris }: Observation): void {
  useCatalogue.setState({ datasetName: name });
  reloadCatalogue();
  if (added) notify("success", t("Version {version} of {name} is stored.", { name, version }));
  else notify("info", t("{name} has not changed since version {version}, so nothing was stored.", { name, version }));
  if (repairedIris === 0) return;
  notify(
    "warning",
    tn(
      repairedIris,
      "One IRI held forbidden characters, which are now percent-encoded.",
      "{count} IRIs held forbidden characters, which are now percent-encoded.",
    ),
  );
}

interface SourceFieldsProps {
  source: DatasetSource;
  lastUrl: string;
  onChange(source: DatasetSource): void;
}

function SourceFields({ source, lastUrl, onChange }: SourceFieldsProps): ReactElement {
  async function chooseFile(): Promise<void> {
    const filters = [
      { name: t("Turtle, N-Triples or RDF/XML"), extensions: ["ttl", "nt", "rdf", "xml", "owl", "n3", "zip"] },
      { name: t("All files"), extensions: ["*"] },
    ];
    const [file] = await callShell("chooseOpen", { title: t("Observe a data set"), kind: "file", filters });
    if (file) onChange({ file });
  }
  return (
    <>
      <RadioGroup
        row
        aria-label={t("Source")}
        value={"url" in source ? "url" : "file"}
        onChange={(_, kind) => onChange(kind === "url" ? { url: lastUrl } : { file: "" })}
      >
        <FormControlLabel value="file" control={<Radio />} label={t("From a file")} />
        <FormControlLabel value="url" control={<Radio />} label={t("From the web")} />
      </RadioGroup>
      {"url" in source ? (
        <TextField
          label={t("Web address")}
          value={source.url}
          onChange={({ target }) => onChange({ url: target.value.trim() })}
          helperText={t("Datestone fetches this address once, now. It uses the network for nothing else.")}
        />
      ) : (
        <Box sx={{ display: "flex", alignItems: "center", gap: 1.5 }}>
          <Button variant="outlined" onClick={() => chooseFile().catch(notifyFailure)}>
            {t("Choose a file…")}
          </Button>
          <Typography variant="body2" color="textSecondary" sx={{ overflowWrap: "anywhere" }}>
            {source.file || t("Turtle, N-Triples or RDF/XML")}
          </Typography>
        </Box>
      )}
    </>
  );
}
