import Box from "@mui/material/Box";
import LinearProgress from "@mui/material/LinearProgress";
import Paper from "@mui/material/Paper";
import Table from "@mui/material/Table";
import TableBody from "@mui/material/TableBody";
import TableCell from "@mui/material/TableCell";
import TableHead from "@mui/material/TableHead";
import TableRow from "@mui/material/TableRow";
import Typography from "@mui/material/Typography";
import type { ReactElement } from "react";
import {
  exampleText,
  isLoss,
  type Comparison,
  type PropertyComparison,
  type PropertyDifference,
} from "../../shared/compare";
import { quantity, type Message } from "../../shared/i18n";
import { format, t, tm } from "../i18n";
import { similarityText } from "./outcome-text";

function valueText(value: string | number | null, wording?: Message | null): string {
  if (wording) return tm(wording);
  return typeof value === "number" ? format().number(value, 3) : (value ?? "");
}

/** Losses stand first. */
export function PropertyTable({ comparison: { properties } }: { comparison: Comparison }): ReactElement {
  const rows = [...properties.filter(isLoss), ...properties.filter((property) => !isLoss(property))];
  return (
    <Paper variant="outlined" sx={{ overflow: "hidden" }}>
      <Table
        size="small"
        aria-label={t("Properties compared")}
        sx={{ tableLayout: "fixed", "& td, & th": { verticalAlign: "top", overflowWrap: "anywhere" } }}
      >
        <TableHead>
          <TableRow>
            <TableCell sx={{ width: "20%" }}>{t("Property")}</TableCell>
            <TableCell sx={{ width: 160 }}>{t("Similarity")}</TableCell>
            <TableCell sx={{ width: "18%" }}>{t("Original")}</TableCell>
            <TableCell sx={{ width: "18%" }}>{t("Converted file")}</TableCell>
            <TableCell>{t("Differences")}</TableCell>
          </TableRow>
        </TableHead>
        <TableBody>
          {rows.map((property) => (
            <PropertyRow key={property.name} property={property} />
          ))}
        </TableBody>
      </Table>
    </Paper>
  );
}

function PropertyRow({ property }: { property: PropertyComparison }): ReactElement {
  const { label, similarity, a, b, wording, compared, differences } = property;
  const color = isLoss(property) ? "warning" : similarity < 1 ? "info" : "success";
  return (
    <TableRow>
      <TableCell component="th" scope="row">
        {t(label)}
      </TableCell>
      <TableCell>
        {compared === false ? (
          t("Not compared")
        ) : (
          <Box sx={{ display: "flex", alignItems: "center", gap: 1, fontVariantNumeric: "tabular-nums" }}>
            <LinearProgress
              aria-hidden
              variant="determinate"
              color={color}
              value={100 * similarity}
              sx={{ width: 64 }}
            />
            {similarityText(similarity)}
          </Box>
        )}
      </TableCell>
      <TableCell sx={{ color: "text.secondary" }}>{valueText(a, wording?.a)}</TableCell>
      <TableCell sx={{ color: "text.secondary" }}>{valueText(b, wording?.b)}</TableCell>
      <TableCell>
        {differences.map((difference, index) => (
          <DifferenceText key={index} difference={difference} />
        ))}
      </TableCell>
    </TableRow>
  );
}

function DifferenceText({
  difference: { text, values = {}, examples = [], lost },
}: {
  difference: PropertyDifference;
}): ReactElement {
  const grouped = Object.entries(values).map(([name, value]) => [
    name,
    typeof value === "number" ? quantity("number", value, 3) : value,
  ]);
  return (
    <>
      <Box sx={{ fontWeight: lost ? 600 : undefined }}>{t(text, Object.fromEntries(grouped))}</Box>
      {examples.map((example, index) => (
        <Typography key={index} variant="caption" component="div" color="textSecondary">
          {exampleText(example, tm)}
        </Typography>
      ))}
    </>
  );
}
