import ChevronRight from "@mui/icons-material/ChevronRight";
import ExpandMore from "@mui/icons-material/ExpandMore";
import FolderOutlined from "@mui/icons-material/FolderOutlined";
import Chip from "@mui/material/Chip";
import { useMemo, type MouseEvent, type ReactElement } from "react";
import { filesBelow, type DepositFile, type Folder } from "../../shared/deposit";
import { buildmElement } from "../../shared/metadata";
import { baseName } from "../../shared/paths";
import { shownText } from "../describe/fields/note-text";
import { format, t, tn } from "../i18n";
import { joined } from "../i18n/texts";
import { useWorkspace } from "../stores/workspace";
import { TwoLines } from "../ui/TwoLines";
import { columnWidths } from "./FileRow";

/** What is set for a folder at once. */
export const folderElements = [buildmElement("object", "creator"), buildmElement("object", "license")];

interface FolderRowProps {
  folder: Folder;
  isOpen: boolean;
  onToggle(): void;
}

export function FolderRow({ folder, isOpen, onToggle }: FolderRowProps): ReactElement {
  const missing = useWorkspace((state) => state.missing);
  const unreadable = useWorkspace((state) => state.unreadable);
  const { summary, bytes, faulty } = useMemo(() => {
    const files = filesBelow(folder);
    const isFaulty = ({ id, inspection }: DepositFile): boolean =>
      inspection?.status === "damaged" || missing.has(id) || unreadable.has(id);
    return {
      summary: joined(" · ", tn(files.length, "{count} file", "{count} files"), ...sharedValues(files)),
      bytes: files.reduce((sum, file) => sum + file.bytes, 0),
      faulty: files.filter(isFaulty).length,
    };
  }, [folder, missing, unreadable]);
  const Arrow = isOpen ? ExpandMore : ChevronRight;
  const keep = (event: MouseEvent): void => event.stopPropagation();
  return (
    <>
      <span
        data-toggle
        onClick={onToggle}
        onDoubleClick={keep}
        style={{
          width: columnWidths.thumbnail,
          flexShrink: 0,
          alignSelf: "stretch",
          display: "flex",
          alignItems: "center",
          gap: 4,
          cursor: "pointer",
        }}
      >
        <Arrow color="action" />
        <FolderOutlined color="primary" />
      </span>
      <TwoLines strong first={baseName(folder.path)} second={summary} />
      <TwoLines width={columnWidths.size} first={format().bytes(bytes)} />
      <div style={{ width: columnWidths.status + columnWidths.findings + 12, flexShrink: 0 }}>
        {faulty > 0 && (
          <Chip color="error" label={tn(faulty, "{count} file is not whole", "{count} files are not whole")} />
        )}
      </div>
    </>
  );
}

/** Each element that all of the files agree on, or else how many lack it while others have it. */
function sharedValues(files: DepositFile[]): string[] {
  return folderElements.flatMap((element) => {
    const textOf = ({ description }: DepositFile): string =>
      description[element.name]?.map(({ text }) => text).join("\n") ?? "";
    const texts = files.map(textOf);
    const lacking = texts.filter((text) => text === "").length;
    if (lacking === files.length) return [];
    const said =
      lacking > 0
        ? tn(lacking, "{count} file has none", "{count} files have none")
        : texts.every((text) => text === texts[0])
          ? texts[0]
              .split("\n")
              .map((text) => shownText(element, text))
              .join(", ")
          : t("The files differ");
    return `${t(element.label)}: ${said}`;
  });
}
