import Box from "@mui/material/Box";
import { useMemo, type CSSProperties, type ReactElement } from "react";
import type { ShownText } from "../../../shared/contract";
import { t } from "../../i18n";
import { monospace } from "../../ui/theme";
import { Bar } from "./Bar";

/** Only the blocks in view are laid out, which for a whole megabyte would take seconds. */
const block: CSSProperties = { contentVisibility: "auto", containIntrinsicBlockSize: "auto 2000px" };

export function TextView({ name, shown }: { name: string; shown: ShownText }): ReactElement {
  const { text, guessed, cutAt } = shown;
  const blocks = useMemo(() => text.replace(/\r\n?/g, "\n").match(/[^]{1,8000}(\n|$)|[^]{1,8000}/gu) ?? [], [text]);
  const encoding = shown.encoding.toUpperCase();
  return (
    <>
      <Box
        role="document"
        aria-label={name}
        tabIndex={0}
        sx={{
          flex: 1,
          minHeight: 0,
          overflowY: "auto",
          p: 2,
          font: `13px/1.5 ${monospace}`,
          whiteSpace: "pre-wrap",
          overflowWrap: "anywhere",
          userSelect: "text",
          outlineOffset: -2,
        }}
      >
        {blocks.map((part, i) => (
          <div key={i} style={block}>
            {part}
          </div>
        ))}
      </Box>
      <Bar>
        <span>
          {guessed
            ? t("Shown as plain text. The file does not state its encoding, and {encoding} is a guess.", { encoding })
            : t("Shown as plain text in {encoding}.", { encoding })}
        </span>
        {cutAt && <strong>{t("Only the first {size} MiB are shown.", { size: cutAt / 2 ** 20 })}</strong>}
      </Bar>
    </>
  );
}
