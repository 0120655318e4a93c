import Typography from "@mui/material/Typography";
import type { ReactElement } from "react";
import type { DocumentSummary } from "../../shared/documents";
import { t } from "../i18n";
import { Facts, type Fact } from "../ui/Facts";
import { position } from "./fact-texts";
import { Group } from "./Group";

function fact(label: string, value: string | null, where: string, doubt?: string | null): Fact {
  return [
    label,
    <>
      {value}
      <Typography variant="caption" color="textSecondary" component="div">
        {doubt ? `${where}. ${t(doubt)}` : where}
      </Typography>
    </>,
  ];
}

/** Each value with its place in the file. A date is not converted, because most files name no time zone. */
export function DocumentFacts({ document }: { document: DocumentSummary }): ReactElement | null {
  const { dates, authors, position: camera } = document;
  const facts = [
    ...dates.map(({ text, where, doubt }) => fact(t("Date"), text.replace("T", " "), where, doubt)),
    ...authors.map(({ text, where, doubt }) => fact(t("Author"), text, where, doubt)),
    ...(camera ? [fact(t("Camera position"), position(camera), camera.where)] : []),
  ];
  if (facts.length === 0) return null;
  return (
    <Group title={t("What the file states")}>
      <Facts facts={facts} />
    </Group>
  );
}
