import PlayArrow from "@mui/icons-material/PlayArrow";
import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import Chip from "@mui/material/Chip";
import Paper from "@mui/material/Paper";
import TextField from "@mui/material/TextField";
import Typography from "@mui/material/Typography";
import { memo, useState, type KeyboardEvent, type ReactElement } from "react";
import { exampleQueries, type QueryAnswer } from "../../shared/catalogue";
import { toFailureData } from "../../shared/io";
import { callEngine } from "../engine/client";
import type { Loaded } from "../engine/use-load";
import { format, t, tn } from "../i18n";
import { runJob } from "../stores/jobs";
import { EmptyState } from "../ui/EmptyState";
import { FailureAlert } from "../ui/FailureAlert";
import { monospace } from "../ui/theme";
import { DamagedRecords } from "./parts";
import { useCatalogue } from "./store";

export function QueryTab(): ReactElement {
  const sparql = useCatalogue((state) => state.sparql) ?? exampleQueries[0].sparql;
  const [{ value: answer, failure, loading }, setOutcome] = useState<Loaded<QueryAnswer>>({ loading: false });

  async function run(): Promise<void> {
    if (loading) return;
    setOutcome({ loading: true });
    try {
      const value = await runJob(t("Answering the query"), (job) =>
        callEngine("catalogue", "queryCatalogue", { sparql }, job),
      );
      setOutcome({ value, loading: false });
    } catch (error) {
      const data = toFailureData(error);
      setOutcome({ failure: data.kind === "cancelled" ? undefined : data, loading: false });
    }
  }
  const onKeyDown = ({ key, ctrlKey, metaKey }: KeyboardEvent): void => {
    if (key === "Enter" && (ctrlKey || metaKey)) void run();
  };

  return (
    <>
      <TextField
        multiline
        minRows={7}
        maxRows={14}
        label={t("SPARQL query")}
        value={sparql}
        onChange={({ target }) => useCatalogue.setState({ sparql: target.value })}
        onKeyDown={onKeyDown}
        slotProps={{ htmlInput: { spellCheck: false, style: { fontFamily: monospace, fontSize: 13 } } }}
      />
      <Box sx={{ display: "flex", alignItems: "center", flexWrap: "wrap", gap: 1 }}>
        <Button variant="contained" startIcon={<PlayArrow />} onClick={run} sx={{ mr: 2 }}>
          {t("Run the query")}
        </Button>
        <Typography variant="body2" color="textSecondary">
          {t("Examples:")}
        </Typography>
        {exampleQueries.map((example) => (
          <Chip
            key={example.label}
            variant="outlined"
            label={t(example.label)}
            onClick={() => useCatalogue.setState({ sparql: example.sparql })}
          />
        ))}
        <Typography role="status" variant="body2" color="textSecondary" sx={{ ml: "auto" }}>
          {answer && extentOf(answer)}
        </Typography>
      </Box>
      {failure && <FailureAlert failure={failure} />}
      {answer && <DamagedRecords paths={answer.damaged} />}
      {answer && <Answer answer={answer} />}
      {!answer && !failure && !loading && (
        <EmptyState
          title={t("Ask the catalogue anything")}
          text={t(
            "A query sees all buildings, and the latest version of each observed data set. Prefixes such as buildm, dcterms and skos are declared already.",
          )}
        />
      )}
    </>
  );
}

function extentOf(answer: QueryAnswer): string {
  if (answer.kind !== "table")
    return answer.kind === "graph" && answer.shortened ? t("Only the beginning is shown.") : "";
  const { total, rows } = answer;
  if (total === rows.length) return tn(total, "{count} row", "{count} rows");
  return t("{count} rows. The first {listed} are shown.", {
    count: format().number(total),
    listed: format().number(rows.length),
  });
}

const cells = {
  "& table": { borderCollapse: "collapse", width: "100%" },
  "& th, & td": {
    px: 1.5,
    py: 0.75,
    textAlign: "left",
    verticalAlign: "top",
    borderBottom: 1,
    borderColor: "divider",
    overflowWrap: "anywhere",
  },
  "& th": { position: "sticky", top: 0, bgcolor: "background.paper", color: "text.secondary", whiteSpace: "nowrap" },
  "& pre": { m: 1.5, fontFamily: monospace },
};

/** A thousand rows are not drawn again for every keystroke in the query. */
const Answer = memo(function Answer({ answer }: { answer: QueryAnswer }): ReactElement {
  return (
    <Paper
      variant="outlined"
      role="region"
      aria-label={t("Answer")}
      tabIndex={0}
      sx={{ flex: 1, overflow: "auto", typography: "body2", ...cells }}
    >
      {answer.kind === "boolean" && <pre>{answer.value ? t("Yes") : t("No")}</pre>}
      {answer.kind === "graph" && <pre>{answer.turtle}</pre>}
      {answer.kind === "table" && (
        <table>
          <thead>
            <tr>
              {answer.columns.map((name) => (
                <th key={name}>{name}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {answer.rows.map((row, i) => (
              <tr key={i}>
                {row.map((cell, column) => (
                  <td key={column}>{cell}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </Paper>
  );
});
