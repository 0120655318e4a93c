import SaveAlt from "@mui/icons-material/SaveAlt";
import Table from "@mui/material/Table";
import TableBody from "@mui/material/TableBody";
import TableCell from "@mui/material/TableCell";
import TableContainer from "@mui/material/TableContainer";
import TableHead from "@mui/material/TableHead";
import TableRow from "@mui/material/TableRow";
import type { ReactElement } from "react";
import type { Dataset } from "../../../shared/catalogue";
import { format, t } from "../../i18n";
import { notifyFailure } from "../../stores/notices";
import { ToolButton } from "../../ui/ToolButton";
import { saveVersion } from "../actions";

/** Newest first. */
export function Versions({ dataset: { name, versions } }: { dataset: Dataset }): ReactElement {
  const { number, dateTime } = format();
  return (
    <TableContainer sx={{ maxHeight: 200 }}>
      <Table aria-label={t("Versions")}>
        <TableHead>
          <TableRow>
            <TableCell>{t("Version")}</TableCell>
            <TableCell>{t("Observed")}</TableCell>
            <TableCell>{t("Source")}</TableCell>
            <TableCell align="right">{t("Statements")}</TableCell>
            <TableCell align="right">{t("Inserted")}</TableCell>
            <TableCell align="right">{t("Deleted")}</TableCell>
            <TableCell align="right">{t("Save")}</TableCell>
          </TableRow>
        </TableHead>
        <TableBody>
          {[...versions].reverse().map(({ version, observed, source, triples, inserted, deleted }) => (
            <TableRow key={version}>
              <TableCell>{version}</TableCell>
              <TableCell sx={{ whiteSpace: "nowrap" }}>{dateTime(observed)}</TableCell>
              <TableCell sx={{ overflowWrap: "anywhere" }}>{source}</TableCell>
              <TableCell align="right">{number(triples)}</TableCell>
              <TableCell align="right">{version > 1 && number(inserted)}</TableCell>
              <TableCell align="right">{version > 1 && number(deleted)}</TableCell>
              <TableCell align="right" sx={{ py: 0 }}>
                <ToolButton
                  label={t("Save version {version} as N-Triples", { version })}
                  icon={<SaveAlt fontSize="small" />}
                  onClick={() => saveVersion(name, version).catch(notifyFailure)}
                />
              </TableCell>
            </TableRow>
          ))}
        </TableBody>
      </Table>
    </TableContainer>
  );
}
