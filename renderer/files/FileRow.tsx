import { memo, type ReactElement } from "react";
import type { DepositFile } from "../../shared/deposit";
import { formatName, gist } from "../../shared/formats";
import { severities, type Finding } from "../../shared/inspection";
import { baseName } from "../../shared/paths";
import { format, t, tm } from "../i18n";
import { SeverityIcon } from "../ui/SeverityIcon";
import { TwoLines } from "../ui/TwoLines";
import { useJudged } from "../workspace/judged";
import { FileStatus } from "./FileStatus";
import { FileThumbnail } from "./FileThumbnail";

export const columnWidths = { thumbnail: 60, format: 270, size: 76, status: 130, findings: 170 };

interface FileRowProps {
  file: DepositFile;
  remark?: string;
  showsFolder: boolean;
}

export const FileRow = memo(function FileRow({ file, remark, showsFolder }: FileRowProps): ReactElement {
  const inspection = useJudged(file);
  const name = baseName(file.path);
  const details = [
    showsFolder && file.path.slice(0, -name.length),
    remark,
    ...(inspection ? gist(inspection).map(tm) : []),
  ];
  return (
    <>
      <FileThumbnail file={file} width={columnWidths.thumbnail} />
      <TwoLines strong first={name} second={details.filter(Boolean).join(" · ")} />
      <TwoLines
        width={columnWidths.format}
        first={inspection ? t(formatName(inspection.format)) : ""}
        second={inspection?.format.puid}
      />
      <TwoLines width={columnWidths.size} first={format().bytes(file.bytes)} />
      <div style={{ width: columnWidths.status, flexShrink: 0 }}>
        <FileStatus file={file} />
      </div>
      <FindingCounts findings={inspection?.findings ?? []} />
    </>
  );
});

function FindingCounts({ findings }: { findings: Finding[] }): ReactElement {
  return (
    <div style={{ width: columnWidths.findings, flexShrink: 0, display: "flex", gap: 10 }}>
      {severities.map((severity) => {
        const { length } = findings.filter((finding) => finding.severity === severity);
        return (
          length > 0 && (
            <span key={severity} style={{ display: "flex", alignItems: "center", gap: 3 }}>
              <SeverityIcon severity={severity} />
              {length}
            </span>
          )
        );
      })}
    </div>
  );
}
