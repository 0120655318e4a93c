import Box from "@mui/material/Box";
import Typography from "@mui/material/Typography";
import type { ReactElement } from "react";
import { distinct, latestStep, standingEntries, standingLinks, type Building } from "../../../shared/catalogue";
import { buildmElements } from "../../../shared/metadata";
import { format, t, tn } from "../../i18n";
import { joined } from "../../i18n/texts";
import { Facts, type Fact } from "../../ui/Facts";
import { Preview } from "../Preview";
import { valuesText } from "../value-texts";

const previewsShown = 4;
const filesShown = 50;

/** What the catalogue knows of a building after its last package. */
export function BuildingState({ building }: { building: Building }): ReactElement {
  const { description } = latestStep(building);
  const entries = standingEntries(building).reverse();
  const previews = distinct(entries.flatMap((entry) => entry.previews)).slice(0, previewsShown);
  const files = entries.flatMap((entry) => entry.files);
  const links = standingLinks(building).map(({ subject, concept, dataset }): Fact => [
    subject.label,
    joined(" · ", concept.label, dataset.name),
  ]);
  return (
    <>
      {previews.length > 0 && (
        <Box
          sx={{
            display: "grid",
            gridTemplateColumns: `repeat(${Math.min(2, previews.length)}, minmax(0, 1fr))`,
            gap: 1,
          }}
        >
          {previews.map((digest) => (
            <Preview key={digest} digest={digest} width="100%" height={130} alt={t("A preview of a deposited file")} />
          ))}
        </Box>
      )}
      <Facts facts={buildmElements.asset.map(({ name, label }) => [t(label), valuesText(description[name] ?? [])])} />
      {links.length > 0 && (
        <>
          <Typography variant="h3">{t("Linked concepts")}</Typography>
          <Facts facts={links} />
        </>
      )}
      <Typography variant="h3">{tn(files.length, "{count} file", "{count} files")}</Typography>
      <Box component="ul" sx={{ m: 0, p: 0, typography: "body2", "& li": { display: "flex", gap: 1, py: 0.25 } }}>
        {files.slice(0, filesShown).map((file, i) => (
          <li key={i}>
            <span style={{ flex: 1, overflowWrap: "anywhere" }}>{file.path}</span>
            <Typography variant="caption" color="textSecondary">
              {joined(" · ", file.format, file.bytes !== null && format().bytes(file.bytes))}
            </Typography>
          </li>
        ))}
        {files.length > filesShown && (
          <li>{t("… and {count} more", { count: format().number(files.length - filesShown) })}</li>
        )}
      </Box>
    </>
  );
}
