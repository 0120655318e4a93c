import type { ReactElement } from "react";
import type { DepositFile } from "../../shared/deposit";
import { formatName, significantProperties, viewOf, type Inspection } from "../../shared/formats";
import { FileStatus } from "../files/FileStatus";
import { format, t } from "../i18n";
import { Facts } from "../ui/Facts";
import { monospace } from "../ui/theme";
import { DocumentFacts } from "./DocumentFacts";
import { E57Facts } from "./E57Facts";
import { Group } from "./Group";
import { IfcFacts } from "./IfcFacts";

export function FileFacts({ file, inspection }: { file: DepositFile; inspection: Inspection }): ReactElement {
  const { format: found, e57, ifc } = inspection;
  const bases = {
    signature: t("its PRONOM signature"),
    content: t("its content"),
    extension: t("its name alone"),
    none: null,
  };
  return (
    <>
      <Group title={t("File")}>
        <Facts
          facts={[
            [t("Status"), <FileStatus file={file} />],
            [t("Format"), t(formatName(found))],
            [t("PRONOM id"), found.puid],
            [t("Identified by"), bases[found.basis]],
            [t("Size"), format().bytes(file.bytes)],
            [t("Modified"), format().dateTime(file.modified)],
            ["SHA-256", <span style={{ fontFamily: monospace, fontSize: 11 }}>{inspection.sha256}</span>],
          ]}
        />
      </Group>
      {inspection.document && <DocumentFacts document={inspection.document} />}
      {e57 && <E57Facts e57={e57} />}
      {ifc && <IfcFacts ifc={ifc} />}
      {/* A format needs no panel of its own. */}
      {!e57 && !ifc && viewOf(inspection) && (
        <Group title={t("Contents")}>
          <Facts facts={significantProperties(inspection).map(({ type, value }) => [type, value])} />
        </Group>
      )}
    </>
  );
}
