import Button from "@mui/material/Button";
import { useMemo, type ReactElement } from "react";
import type { DepositFile } from "../../shared/deposit";
import { kindOf } from "../../shared/formats";
import { previewLimits } from "../../shared/limits";
import { t } from "../i18n";
import { useDeposit } from "../stores/deposit";
import { fitView } from "./actions";
import { canTakeCeilingOff } from "./arrangement";
import { Floating, Toggle } from "./parts";
import { showFiles, showOnly } from "./session";
import { setView, useView } from "./view-store";

const legendPixels = 184;

function showAllLabel(areModels: boolean, count: number): string {
  if (count > previewLimits.coverFiles) return t("Show the {count} largest", { count: previewLimits.coverFiles });
  return areModels ? t("Show all {count} models", { count }) : t("Show all {count} scan files", { count });
}

/** The two things that decide how much of the building is seen: its other files, and its ceiling. */
export function WholeBuilding({ file }: { file: DepositFile }): ReactElement | null {
  const files = useDeposit((deposit) => deposit.files);
  const drawables = useView((state) => state.drawables);
  const hasCeiling = useView(canTakeCeilingOff);
  const isCeilingOff = useView((state) => state.isCeilingOff);
  const left = useView((state) => (state.panel === null ? 52 : 316));
  const kind = kindOf(file);
  const ofKind = useMemo(
    () => files.filter((each) => kindOf(each) === kind).sort((a, b) => b.bytes - a.bytes),
    [files, kind],
  );
  const missing = ofKind
    .slice(0, previewLimits.coverFiles)
    .filter(({ id }) => !drawables.some((drawable) => drawable.file.id === id));
  const count = ofKind.length;
  if (count < 2 && !hasCeiling) return null;

  const showAll = (): void => {
    showFiles(missing);
    fitView();
  };
  return (
    <Floating
      role="group"
      aria-label={t("What is shown")}
      sx={{
        left,
        bottom: 8,
        maxWidth: `calc(100% - ${left + legendPixels}px)`,
        minHeight: 36,
        px: 0.75,
        display: "flex",
        flexWrap: "wrap",
        alignItems: "center",
        columnGap: 1,
      }}
    >
      {count > 1 && (
        <Button size="small" onClick={missing.length > 0 ? showAll : () => showOnly(file)}>
          {missing.length > 0 ? showAllLabel(kind === "model", count) : t("Show only this file")}
        </Button>
      )}
      {hasCeiling && (
        <Toggle
          label={t("Ceiling taken off")}
          on={isCeilingOff}
          onChange={(isCeilingOff) => setView({ isCeilingOff })}
        />
      )}
    </Floating>
  );
}
