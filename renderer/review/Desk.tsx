import Box from "@mui/material/Box";
import Chip, { type ChipProps } from "@mui/material/Chip";
import Paper from "@mui/material/Paper";
import Typography from "@mui/material/Typography";
import type { ReactElement, ReactNode } from "react";
import { decisionLabels, type Decision } from "../../shared/deposit";
import { format, t, tn } from "../i18n";
import { VirtualList } from "../ui/VirtualList";
import { useSelection } from "../ui/use-selection";
import { DecisionForm, type Choice } from "./DecisionForm";

interface DeskProps<Item> {
  label: string;
  items: Item[];
  /** The key of the item to start on; the first by default. */
  initial?: string;
  filters?: ReactNode;
  empty: ReactNode;
  row(item: Item): ReactNode;
  details(selected: Item[]): ReactNode;
  choices(selected: Item[]): (Choice | false)[];
}

/** The shape that each part of Review has: a list, and beside it what is selected with what can be decided about it. */
export function Desk<Item extends { key: string }>(props: DeskProps<Item>): ReactElement {
  const { label, items, initial, filters, empty, row, details, choices } = props;
  const { selected, current, onMove, onKeyDown } = useSelection(
    items.map(({ key }) => key),
    initial ?? null,
    true,
  );
  const chosen = items.filter(({ key }) => selected.has(key));
  return (
    <Box
      sx={{ flex: 1, minHeight: 0, display: "grid", gridTemplate: "minmax(0, 1fr) / minmax(0, 1fr) 400px", gap: 1.5 }}
    >
      <Paper
        variant="outlined"
        sx={{
          display: "flex",
          flexDirection: "column",
          overflow: "hidden",
          gridColumn: items.length === 0 ? "1 / -1" : undefined,
        }}
      >
        {filters && (
          <Box sx={{ p: 1.5, display: "flex", alignItems: "center", gap: 1, borderBottom: 1, borderColor: "divider" }}>
            {filters}
          </Box>
        )}
        {items.length === 0 ? (
          empty
        ) : (
          <VirtualList
            label={label}
            items={items}
            rowHeight={52}
            keyOf={({ key }) => key}
            current={current}
            isSelected={({ key }) => selected.has(key)}
            onMove={onMove}
            onKeyDown={onKeyDown}
          >
            {row}
          </VirtualList>
        )}
      </Paper>
      {items.length > 0 && (
        <Paper
          variant="outlined"
          component="section"
          aria-label={t("Decision")}
          sx={{ display: "flex", flexDirection: "column", overflow: "hidden" }}
        >
          <Box
            role="group"
            aria-label={t("Details")}
            tabIndex={0}
            sx={{ flex: 1, p: 2, overflowY: "auto", display: "grid", gap: 1.5, alignContent: "start" }}
          >
            {details(chosen)}
          </Box>
          <DecisionForm choices={choices(chosen)} />
        </Paper>
      )}
    </Box>
  );
}

/** The details of a lone item with its decisions, or else how many are selected. */
export function oneAtATime<Item extends { decisions: Decision[] }>(
  details: (item: Item) => ReactNode,
): (selected: Item[]) => ReactNode {
  return (selected) =>
    selected.length === 1 ? (
      <>
        {details(selected[0])}
        <History decisions={selected[0].decisions} />
      </>
    ) : (
      <Typography variant="h2">{tn(selected.length, "{count} item selected", "{count} items selected")}</Typography>
    );
}

export function History({ decisions }: { decisions: Decision[] }): ReactElement {
  return (
    <>
      {decisions.map(({ id, kind, agent, time, note }) => (
        <Box
          key={id}
          sx={{
            pl: 1.5,
            borderLeft: 3,
            borderColor: kind === "comment" ? "divider" : "success.main",
            overflowWrap: "anywhere",
          }}
        >
          <Typography variant="caption" component="p" color="textSecondary">
            {t(decisionLabels[kind])} · {agent.name} · {format().dateTime(time)}
          </Typography>
          <Typography variant="body2" sx={{ whiteSpace: "pre-line" }}>
            {note}
          </Typography>
        </Box>
      ))}
    </>
  );
}

/** A row's state, in a column of its own. */
export function StateChip({ label, color }: { label: string | false; color?: ChipProps["color"] }): ReactElement {
  return (
    <div style={{ width: 140, flexShrink: 0, textAlign: "right" }}>
      {label && <Chip variant="outlined" label={label} color={color} />}
    </div>
  );
}
