import GrainIcon from "@mui/icons-material/Grain";
import ImageOutlined from "@mui/icons-material/ImageOutlined";
import InsertDriveFileOutlined from "@mui/icons-material/InsertDriveFileOutlined";
import ViewInArOutlined from "@mui/icons-material/ViewInArOutlined";
import type { CSSProperties, ReactElement } from "react";
import type { DepositFile } from "../../shared/deposit";
import { kindOf } from "../../shared/formats";
import { usePreview } from "./use-preview";
import { useThumbnail } from "./use-thumbnail";

/** A small picture of the file; until there is one, and for a file that has none, an icon. */
export function FileThumbnail({ file, width }: { file: DepositFile; width: number }): ReactElement {
  const [drawn, thumbnail] = [usePreview(file), useThumbnail(file)];
  const preview = drawn ?? thumbnail;
  const frame: CSSProperties = { width, height: width * 0.75, flexShrink: 0, borderRadius: 5, background: "#8881" };
  if (preview) return <img src={preview} alt="" style={{ ...frame, objectFit: "cover" }} />;
  const other = file.inspection?.format.mimeType.startsWith("image/") ? ImageOutlined : InsertDriveFileOutlined;
  const Icon = { cloud: GrainIcon, model: ViewInArOutlined, other }[kindOf(file) ?? "other"];
  return (
    <span style={{ ...frame, display: "grid", placeItems: "center" }}>
      <Icon color="action" />
    </span>
  );
}
