import Button from "@mui/material/Button";
import Checkbox from "@mui/material/Checkbox";
import FormControlLabel from "@mui/material/FormControlLabel";
import Typography from "@mui/material/Typography";
import { useMemo, type ReactElement } from "react";
import { detailLabels, personalDetails, setWithheld, type PersonalDetail } from "../../shared/deposit";
import { t, tn } from "../i18n";
import { replaceDeposit, useDeposit } from "../stores/deposit";
import { Panel } from "../ui/Panel";
import { LongList } from "./LongList";

function withhold(details: PersonalDetail[], on: boolean): void {
  replaceDeposit((deposit) => setWithheld(deposit, details, on));
}

/** What the metadata would repeat from the files about people and their computers. */
export function PersonalDetailsPanel(): ReactElement | null {
  const files = useDeposit((deposit) => deposit.files);
  const withheld = useDeposit((deposit) => deposit.withheld);
  const details = useMemo(() => personalDetails({ files, withheld }), [files, withheld]);
  if (details.length === 0) return null;
  const all = details.every((detail) => detail.withheld);
  const title = t("Personal details in the metadata");
  return (
    <Panel
      title={title}
      hint={t(
        "Archives often publish the metadata. Tick what must stay out of it. The original files keep everything.",
      )}
      actions={
        <Button size="small" onClick={() => withhold(details, !all)}>
          {all ? t("Withhold none") : t("Withhold all")}
        </Button>
      }
    >
      <LongList label={title} items={details} step={5}>
        {(detail) => (
          <FormControlLabel
            control={<Checkbox checked={detail.withheld} onChange={(_, on) => withhold([detail], on)} />}
            label={<DetailText detail={detail} />}
          />
        )}
      </LongList>
    </Panel>
  );
}

function DetailText({ detail: { kind, text, files, withheld } }: { detail: PersonalDetail }): ReactElement {
  const where = files.length === 1 ? files[0] : tn(files.length, "{count} file", "{count} files");
  return (
    <>
      <Typography variant="body2" component="div" sx={{ textDecoration: withheld ? "line-through" : undefined }}>
        {text}
      </Typography>
      <Typography variant="caption" component="div" color="textSecondary">
        {t(detailLabels[kind])} · {where}
      </Typography>
    </>
  );
}
