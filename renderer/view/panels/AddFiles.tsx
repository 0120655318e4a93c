import Add from "@mui/icons-material/Add";
import Button from "@mui/material/Button";
import Menu from "@mui/material/Menu";
import MenuItem from "@mui/material/MenuItem";
import { useState, type ReactElement } from "react";
import { t } from "../../i18n";
import { useDeposit } from "../../stores/deposit";
import { viewableKind } from "../../workspace/viewable";
import { Name } from "../parts";
import { addFiles } from "../session";
import { useView, type ViewLayer } from "../view-store";

/** Offers the deposit's scans and models that are not in the view. */
export function AddFiles({ label, kind }: { label: string; kind?: ViewLayer["kind"] }): ReactElement {
  const layers = useView((state) => state.layers);
  const all = useDeposit((deposit) => deposit.files);
  const [menuAt, setMenuAt] = useState<HTMLElement | null>(null);
  const others = all.filter(
    (file) =>
      viewableKind(file) &&
      (kind ?? viewableKind(file)) === viewableKind(file) &&
      !layers.some((layer) => layer.file.id === file.id),
  );
  const scans = others.filter((file) => viewableKind(file) === "scan");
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
          <MenuItem dense divider onClick={() => addFiles(scans)}>
            {t("All {count} scan files", { count: scans.length })}
          </MenuItem>
        )}
        {others.map((file) => (
          <MenuItem key={file.id} dense sx={{ maxWidth: 420 }} onClick={() => addFiles([file])}>
            <Name text={file.path} />
          </MenuItem>
        ))}
      </Menu>
    </>
  );
}
