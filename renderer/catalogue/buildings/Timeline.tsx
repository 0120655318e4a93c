import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import Typography from "@mui/material/Typography";
import type { ReactElement } from "react";
import type { Building, CatalogueValue, FieldChange, TimelineStep } from "../../../shared/catalogue";
import { profileLabels, type ProfileName } from "../../../shared/sip";
import { format, t, tn } from "../../i18n";
import { joined } from "../../i18n/texts";
import { Facts, type Fact } from "../../ui/Facts";
import { BeforeAndAfter } from "../parts";
import { fieldLabel, valuesText } from "../value-texts";
import { FileChanges } from "./FileChanges";

interface TimelineProps {
  building: Building;
  onShow(time: Date): void;
}

const dot = {
  content: '""',
  position: "absolute",
  left: -6,
  top: 9,
  width: 10,
  height: 10,
  borderRadius: "50%",
  bgcolor: "primary.main",
};

/** Newest first. */
export function Timeline({ building, onShow }: TimelineProps): ReactElement {
  const steps = building.timeline.map((step, i) => (
    <Box
      component="li"
      key={step.entry.key}
      sx={{ position: "relative", pl: 2, pb: 2, borderLeft: 2, borderColor: "divider", "&::before": dot }}
    >
      <Box sx={{ display: "flex", alignItems: "center", justifyContent: "space-between" }}>
        <Typography variant="h3">{format().dateTime(step.entry.time)}</Typography>
        <Button size="small" onClick={() => onShow(new Date(step.entry.time))}>
          {t("Show as it was then")}
        </Button>
      </Box>
      <Step step={step} isFirst={i === 0} />
    </Box>
  ));
  return (
    <Box component="ol" sx={{ m: 0, p: 0, pl: 0.5, listStyle: "none" }}>
      {steps.reverse()}
    </Box>
  );
}

function Step({
  step: { entry, changes, fileChanges },
  isFirst,
}: {
  step: TimelineStep;
  isFirst: boolean;
}): ReactElement {
  const profile = profileLabels[entry.profile as ProfileName] ?? entry.profile;
  return (
    <>
      <Typography variant="body2">
        {joined(
          " · ",
          tn(entry.files.length, "{profile} package of {count} file", "{profile} package of {count} files", {
            profile,
          }),
          entry.submitter,
        )}
      </Typography>
      <Typography variant="caption" component="p" color="textSecondary" sx={{ overflowWrap: "anywhere", mb: 0.75 }}>
        {entry.location}
      </Typography>
      {changes.length > 0 ? (
        <Facts facts={changes.map(changeFact)} />
      ) : (
        <Typography variant="body2" color="textSecondary">
          {isFirst ? t("The building was first described.") : t("The description did not change.")}
        </Typography>
      )}
      {fileChanges.length > 0 && <FileChanges changes={fileChanges} ownVersion={entry.version} />}
    </>
  );
}

function changeFact({ element, before, after }: FieldChange): Fact {
  // Where only an authority's URI changed, the texts alone would show no difference.
  const withUris = (values: CatalogueValue[]): string =>
    values.map(({ text, uri }) => joined(" · ", text, uri)).join("; ");
  const spell = valuesText(before) === valuesText(after) ? withUris : valuesText;
  return [fieldLabel(`asset.${element}`), <BeforeAndAfter before={spell(before)} after={spell(after)} />];
}
