import Add from "@mui/icons-material/Add";
import HubOutlined from "@mui/icons-material/HubOutlined";
import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import LinearProgress from "@mui/material/LinearProgress";
import Paper from "@mui/material/Paper";
import { useState, type ReactElement } from "react";
import type { Dataset } from "../../../shared/catalogue";
import { callEngine } from "../../engine/client";
import { format, t, tn } from "../../i18n";
import { joined } from "../../i18n/texts";
import { EmptyState } from "../../ui/EmptyState";
import { FailureAlert } from "../../ui/FailureAlert";
import { Panel } from "../../ui/Panel";
import { TwoLines } from "../../ui/TwoLines";
import { VirtualList } from "../../ui/VirtualList";
import { useCatalogue, useCatalogueLoad } from "../store";
import { Changes } from "./Changes";
import { ObserveDialog } from "./ObserveDialog";
import { Versions } from "./Versions";

export function DatasetsTab(): ReactElement {
  const { value: datasets, failure } = useCatalogueLoad(
    (signal) => callEngine("catalogue", "listDatasets", {}, { signal }),
    [],
  );
  const [observing, setObserving] = useState<Dataset | "new" | null>(null);
  if (failure) return <FailureAlert failure={failure} />;
  if (!datasets) return <LinearProgress aria-label={t("Reading the catalogue")} />;
  const text = t(
    "Observe a vocabulary, such as a part of the Getty AAT or of bSDD, to link descriptions to its concepts. Observe it again later to see what changed, and which buildings that touches.",
  );
  return (
    <>
      {datasets.length === 0 ? (
        <EmptyState icon={<HubOutlined />} title={t("No data sets yet")} text={text}>
          <Button variant="contained" onClick={() => setObserving("new")}>
            {t("Observe a data set…")}
          </Button>
        </EmptyState>
      ) : (
        <Datasets datasets={datasets} onObserve={setObserving} />
      )}
      {observing && (
        <ObserveDialog
          dataset={observing === "new" ? null : observing}
          known={datasets}
          onClose={() => setObserving(null)}
        />
      )}
    </>
  );
}

interface DatasetsProps {
  datasets: Dataset[];
  onObserve(dataset: Dataset | "new"): void;
}

function Datasets({ datasets, onObserve }: DatasetsProps): ReactElement {
  const chosenName = useCatalogue((state) => state.datasetName);
  const current = Math.max(
    0,
    datasets.findIndex(({ name }) => name === chosenName),
  );
  const dataset = datasets[current];
  return (
    <Box sx={{ flex: 1, minHeight: 0, display: "flex", gap: 1.5 }}>
      <Paper
        variant="outlined"
        sx={{ width: 280, flexShrink: 0, display: "flex", flexDirection: "column", overflow: "hidden" }}
      >
        <VirtualList
          label={t("Data sets")}
          items={datasets}
          rowHeight={54}
          keyOf={({ name }) => name}
          current={current}
          onMove={(index) => useCatalogue.setState({ datasetName: datasets[index].name })}
        >
          {({ name, versions }) => (
            <TwoLines
              strong
              first={name}
              second={joined(
                " · ",
                tn(versions.length, "{count} version", "{count} versions"),
                format().date(versions[versions.length - 1].observed),
              )}
            />
          )}
        </VirtualList>
        <Button startIcon={<Add />} onClick={() => onObserve("new")} sx={{ m: 1 }}>
          {t("Observe a data set…")}
        </Button>
      </Paper>
      <Box sx={{ flex: 1, minWidth: 0, overflowY: "auto", display: "grid", alignContent: "start", gap: 1.5 }}>
        <Panel
          title={dataset.name}
          hint={t("The concepts of its latest version are offered in Describe.")}
          actions={
            <Button variant="outlined" onClick={() => onObserve(dataset)}>
              {t("Observe a new version…")}
            </Button>
          }
        >
          <Versions dataset={dataset} />
        </Panel>
        {dataset.versions.length > 1 && (
          <Changes key={`${dataset.versions.length} ${dataset.name}`} dataset={dataset} />
        )}
      </Box>
    </Box>
  );
}
