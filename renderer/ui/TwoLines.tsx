import { useTheme } from "@mui/material/styles";
import type { CSSProperties, ReactElement, ReactNode } from "react";

const line: CSSProperties = { overflow: "hidden", textOverflow: "ellipsis", whiteSpace: "nowrap" };

/** A cell of a long list, in plain elements because they are cheap. Without a `width` it takes what room is left. */
export function TwoLines({
  first,
  second,
  width,
  strong,
}: {
  first: string;
  second?: ReactNode;
  width?: number;
  strong?: boolean;
}): ReactElement {
  const { secondary } = useTheme().palette.text;
  return (
    <div style={width ? { width, flexShrink: 0 } : { flex: 1, minWidth: 0 }}>
      <div style={{ ...line, fontWeight: strong ? 550 : undefined }} title={first}>
        {first}
      </div>
      {second && <div style={{ ...line, fontSize: 12, color: secondary }}>{second}</div>}
    </div>
  );
}
