import DeleteOutlined from "@mui/icons-material/DeleteOutlined";
import List from "@mui/material/List";
import ListItem from "@mui/material/ListItem";
import ListItemText from "@mui/material/ListItemText";
import type { ReactElement } from "react";
import { recordedVerdict, type DepositFile, type RecordedComparison } from "../../shared/deposit";
import { format, t } from "../i18n";
import { replaceDeposit, useDeposit } from "../stores/deposit";
import { Panel } from "../ui/Panel";
import { ToolButton } from "../ui/ToolButton";
import { similarityText, verdictText } from "./outcome-text";

export function RecordedComparisons(): ReactElement | null {
  const comparisons = useDeposit((deposit) => deposit.comparisons);
  const files = useDeposit((deposit) => deposit.files);
  if (comparisons.length === 0) return null;
  return (
    <Panel title={t("Recorded in this deposit")} hint={t("Each goes into the package as a PREMIS event.")}>
      <List dense disablePadding>
        {comparisons.map((recorded) => (
          <RecordedItem key={recorded.id} recorded={recorded} files={files} />
        ))}
      </List>
    </Panel>
  );
}

function RecordedItem({ recorded, files }: { recorded: RecordedComparison; files: DepositFile[] }): ReactElement {
  const ends = [recorded.original, recorded.derivative];
  const found = ends.map(({ fileId }) => files.find(({ id }) => id === fileId));
  const holds = found.every((file, index) => file?.inspection?.sha256 === ends[index].sha256);
  const outcome = verdictText(recordedVerdict(recorded));
  const details = [
    format().dateTime(recorded.time),
    t("Overall similarity {share}", { share: similarityText(recorded.similarity) }),
    holds ? outcome : t("No longer holds, because a file has changed or left the deposit"),
  ];
  const remove = (): void =>
    replaceDeposit((deposit) => ({
      ...deposit,
      comparisons: deposit.comparisons.filter(({ id }) => id !== recorded.id),
    }));
  return (
    <ListItem
      disableGutters
      secondaryAction={<ToolButton label={t("Remove this comparison")} icon={<DeleteOutlined />} onClick={remove} />}
    >
      <ListItemText primary={found.map((file) => file?.path ?? "?").join(" → ")} secondary={details.join(" · ")} />
    </ListItem>
  );
}
