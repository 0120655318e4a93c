import Add from "@mui/icons-material/Add";
import Button from "@mui/material/Button";
import Menu from "@mui/material/Menu";
import MenuItem from "@mui/material/MenuItem";
import { useState, type ReactElement } from "react";
import { kindOf } from "../../../shared/formats";
import { t } from "../../i18n";
import { useDeposit } from "../../stores/deposit";
import { Name } from "../parts";
import { showFiles } from "../session";
import { useView, type ShownFile } from "../view-store";

/** Offers the deposit's scans and models that are not in the view. */
export function AddFiles({ label, kind }: { label: string; kind?: ShownFile["kind"] }): ReactElement {
  const drawables = useView((state) => state.drawables);
  const all = useDeposit((deposit) => deposit.files);
  const [menuAt, setMenuAt] = useState<HTMLElement | null>(null);
  const others = all.filter(
    (file) =>
      kindOf(file) &&
      (kind ?? kindOf(file)) === kindOf(file) &&
      !drawables.some((drawable) => drawable.file.id === file.id),
  );
  const scans = others.filter((file) => kindOf(file) === "cloud");
  return (
    <>
      <Button
        size="small"
        variant="outlined"
        startIcon={<Add />}
        disabled={others.length === 0}
        aria-haspopup="menu"
        onClick={(event) => setMenuAt(event.currentTarget)}
      >
        {label}
      </Button>
      <Menu
        open={menuAt !== null && others.length > 0}
        anchorEl={menuAt}
        onClose={() => setMenuAt(null)}
        onClick={() => setMenuAt(null)}
        transitionDuration={0}
      >
        {scans.length > 1 && (
          <MenuItem dense divider onClick={() => showFiles(scans)}>
            {t("All {count} scan files", { count: scans.length })}
          </MenuItem>
        )}
        {others.map((file) => (
          <MenuItem key={file.id} dense sx={{ maxWidth: 420 }} onClick={() => showFiles([file])}>
            <Name text={file.path} />
          </MenuItem>
        ))}
      </Menu>
    </>
  );
}
