import ArrowForward from "@mui/icons-material/ArrowForward";
import Box from "@mui/material/Box";
import type { ReactElement, ReactNode } from "react";
import type { Proposal } from "../../../shared/catalogue";
import type { DepositFile } from "../../../shared/deposit";
import type { LinkTerm } from "../../../shared/metadata";
import { format, t } from "../../i18n";
import { joined } from "../../i18n/texts";
import { useDeposit } from "../../stores/deposit";
import { TwoLines } from "../../ui/TwoLines";
import { fieldLabel } from "../value-texts";

/** Where in the deposit a term stands. */
export function placeOfTerm({ fileId, subject }: LinkTerm, files: DepositFile[]): string {
  const field = {
    element: fieldLabel(`${fileId === null ? "asset" : "object"}.${subject.name}`),
    classification: subject.name || t("Classification"),
    "ifc-class": subject.name,
  };
  return joined(" · ", field[subject.kind], fileId !== null && files.find(({ id }) => id === fileId)?.path);
}

interface LinkRowProps {
  link: Omit<Proposal, "definition"> & { definition?: string | null };
  /** Its buttons. */
  children: ReactNode;
}

export function LinkRow({ link, children }: LinkRowProps): ReactElement {
  const files = useDeposit((deposit) => deposit.files);
  const { subject, concept, dataset, score, method, definition } = link;
  const source = joined(
    " · ",
    t("{name}, version {version}", { name: dataset.name, version: dataset.version }),
    definition ?? concept.uri,
  );
  return (
    <Box
      component="li"
      sx={{ display: "flex", alignItems: "center", gap: 1.5, py: 0.75, borderTop: 1, borderColor: "divider" }}
    >
      <TwoLines first={subject.label} second={placeOfTerm(link, files)} />
      <ArrowForward fontSize="small" color="disabled" />
      <TwoLines
        strong
        first={concept.label}
        second={<span title={joined(" · ", source, definition && concept.uri)}>{source}</span>}
      />
      <TwoLines width={220} first={format().percent(score)} second={<span title={t(method)}>{t(method)}</span>} />
      <Box sx={{ display: "flex", justifyContent: "flex-end", minWidth: 72 }}>{children}</Box>
    </Box>
  );
}
