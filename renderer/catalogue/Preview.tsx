import Apartment from "@mui/icons-material/Apartment";
import { useTheme } from "@mui/material/styles";
import { useEffect, useState, type ReactElement } from "react";
import { callEngine } from "../engine/client";
import { useLoad } from "../engine/use-load";

interface PreviewProps {
  digest: string | null;
  width: number | string;
  height: number;
  /** Left out where the picture stands beside the building's name. */
  alt?: string;
}

export function Preview({ digest, width, height, alt = "" }: PreviewProps): ReactElement {
  const { action, text } = useTheme().palette;
  const png = useLoad(
    async (signal) => (digest ? callEngine("catalogue", "cataloguePreview", { digest }, { signal }) : null),
    [digest],
  ).value;
  const [url, setUrl] = useState<string>();
  useEffect(() => {
    if (!png) return setUrl(undefined);
    const made = URL.createObjectURL(new Blob([new Uint8Array(png)], { type: "image/png" }));
    setUrl(made);
    return () => URL.revokeObjectURL(made);
  }, [png]);
  const frame = { width, height, flexShrink: 0, borderRadius: 5, background: action.hover };
  if (url) return <img src={url} alt={alt} style={{ ...frame, objectFit: "contain" }} />;
  return (
    <span style={{ ...frame, display: "grid", placeItems: "center", color: text.disabled }}>
      <Apartment />
    </span>
  );
}
