import Alert from "@mui/material/Alert";
import AlertTitle from "@mui/material/AlertTitle";
import Button from "@mui/material/Button";
import Dialog from "@mui/material/Dialog";
import DialogActions from "@mui/material/DialogActions";
import DialogContent from "@mui/material/DialogContent";
import DialogTitle from "@mui/material/DialogTitle";
import Table from "@mui/material/Table";
import TableBody from "@mui/material/TableBody";
import TableCell from "@mui/material/TableCell";
import TableHead from "@mui/material/TableHead";
import TableRow from "@mui/material/TableRow";
import Typography from "@mui/material/Typography";
import { useMemo, type ReactElement } from "react";
import {
  applyImport,
  authorityLabel,
  planImport,
  type Change,
  type ImportedMetadata,
  type Remark,
} from "../../shared/describe";
import { excerpt } from "../../shared/io";
import { dateWithEdtf, valueInWords, type BuildmElement, type PlainValue } from "../../shared/metadata";
import { t, tm, tn } from "../i18n";
import { useDeposit } from "../stores/deposit";
import { notify } from "../stores/notices";
import { Capped } from "./Capped";
import { changeDescriptions } from "./change";
import { EncodingChoice } from "./EncodingChoice";
import { usePaths } from "./origin-text";

interface Props {
  imported: ImportedMetadata;
  /** Asks for the file to be read again in that encoding. */
  onEncoding(encoding: string): void;
  onClose(): void;
}

/** Shows what an import would change, before it does. */
export function ImportDialog({ imported, onEncoding, onClose }: Props): ReactElement {
  const deposit = useDeposit((whole) => whole);
  const plan = useMemo(() => planImport(deposit, imported), [deposit, imported]);
  const { changes, relations, problems, notes } = plan;
  const count = changes.length + relations.length;
  function apply(): void {
    changeDescriptions((now) => applyImport(now, plan, { kind: "imported", from: imported.source }));
    notify("success", tn(count, "Imported {count} change.", "Imported {count} changes."));
    onClose();
  }
  return (
    <Dialog open fullWidth maxWidth="md" onClose={onClose}>
      <DialogTitle>{t("Import from {file}", { file: imported.source })}</DialogTitle>
      <DialogContent tabIndex={0}>
        {imported.codePages && <EncodingChoice {...imported.codePages} onChoose={onEncoding} />}
        <Remarks
          severity="error"
          title={t("These cannot be imported. Correct the file and import it again, or go on without them.")}
          remarks={problems}
        />
        <Remarks severity="info" title={t("Please note")} remarks={notes} />
        {count === 0 && imported.codePages?.chosen !== null && (
          <Typography variant="body2">{t("Nothing in this file would change the description.")}</Typography>
        )}
        {changes.length > 0 && <Changes changes={changes} />}
        {relations.length > 0 && (
          <Typography variant="body2" sx={{ mt: 1.5 }}>
            {tn(
              relations.length,
              "{count} relation between files is added.",
              "{count} relations between files are added.",
            )}
          </Typography>
        )}
      </DialogContent>
      <DialogActions>
        <Button onClick={onClose}>{t("Cancel")}</Button>
        <Button variant="contained" disabled={count === 0} onClick={apply}>
          {problems.length > 0 ? t("Import the rest") : t("Import")}
        </Button>
      </DialogActions>
    </Dialog>
  );
}

function Remarks({
  severity,
  title,
  remarks,
}: {
  severity: "error" | "info";
  title: string;
  remarks: Remark[];
}): ReactElement | null {
  if (remarks.length === 0) return null;
  const line = ({ place, message }: Remark, at: number): ReactElement => (
    <div key={at}>{place ? `${tm(place)}: ${tm(message)}` : tm(message)}</div>
  );
  return (
    <Alert severity={severity} sx={{ mb: 1.5 }}>
      <AlertTitle sx={{ fontSize: 13 }}>{title}</AlertTitle>
      <Capped items={remarks}>{(shown) => shown.map(line)}</Capped>
    </Alert>
  );
}

const inWords = (element: BuildmElement, values: PlainValue[]): string =>
  values
    .map(
      ({ text, edtf, uri }) =>
        excerpt(edtf ? dateWithEdtf({ text, edtf }) : tm(valueInWords(element, text))) +
        (uri ? ` (${authorityLabel(uri)})` : ""),
    )
    .join("; ");

/** Files that change alike share a row. */
function Changes({ changes }: { changes: Change[] }): ReactElement {
  const paths = usePaths();
  const groups = useMemo(() => {
    const alike = new Map<string, Change[]>();
    for (const change of changes) {
      const key = JSON.stringify([change.element.key, inWords(change.element, change.before), change.after]);
      if (!alike.get(key)?.push(change)) alike.set(key, [change]);
    }
    return [...alike.values()];
  }, [changes]);
  const row = ([{ fileId, element, before, after }, ...others]: Change[], at: number): ReactElement => (
    <TableRow key={at}>
      <TableCell>
        {fileId === null
          ? t("The building")
          : others.length > 0
            ? tn(others.length + 1, "{count} file", "{count} files")
            : paths.get(fileId)}
      </TableCell>
      <TableCell>{t(element.label)}</TableCell>
      <TableCell sx={{ color: "text.secondary" }}>{inWords(element, before) || "–"}</TableCell>
      <TableCell sx={{ fontWeight: 550 }}>{inWords(element, after)}</TableCell>
    </TableRow>
  );
  return (
    <Capped items={groups}>
      {(shown) => (
        <Table aria-label={t("Changes")} sx={{ tableLayout: "fixed", overflowWrap: "anywhere" }}>
          <TableHead>
            <TableRow>
              {[t("For"), t("Field"), t("Now"), t("After the import")].map((heading) => (
                <TableCell key={heading}>{heading}</TableCell>
              ))}
            </TableRow>
          </TableHead>
          <TableBody>{shown.map(row)}</TableBody>
        </Table>
      )}
    </Capped>
  );
}
