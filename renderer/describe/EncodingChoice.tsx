import Button from "@mui/material/Button";
import FormControlLabel from "@mui/material/FormControlLabel";
import Radio from "@mui/material/Radio";
import RadioGroup from "@mui/material/RadioGroup";
import Stack from "@mui/material/Stack";
import Typography from "@mui/material/Typography";
import { useId, useState, type ReactElement } from "react";
import type { ImportedMetadata } from "../../shared/describe";
import { t } from "../i18n";

type Props = NonNullable<ImportedMetadata["codePages"]> & { onChoose(encoding: string): void };

/** People know their words and not their code page, so they choose by how the text reads. */
export function EncodingChoice({ readings, chosen, onChoose }: Props): ReactElement {
  const question = useId();
  const [showsAll, setShowsAll] = useState(!readings.some(({ fits }) => fits));
  const shown = readings.filter(({ fits }) => fits || showsAll);
  return (
    <Stack sx={{ mb: 1.5, alignItems: "flex-start" }}>
      <Typography id={question} variant="body2">
        {t("The file does not say how its letters are encoded. Which of these is spelt correctly?")}
      </Typography>
      <RadioGroup aria-labelledby={question} value={chosen ?? ""} onChange={(_, encoding) => onChoose(encoding)}>
        {shown.map(({ encoding, example }) => (
          <FormControlLabel
            key={encoding}
            value={encoding}
            control={<Radio size="small" />}
            label={
              <Typography variant="body2">
                <bdi>{example}</bdi>{" "}
                <Typography component="span" variant="caption" color="textSecondary">
                  {encoding}
                </Typography>
              </Typography>
            }
          />
        ))}
      </RadioGroup>
      {shown.length < readings.length && (
        <Button size="small" onClick={() => setShowsAll(true)}>
          {t("Show other readings")}
        </Button>
      )}
    </Stack>
  );
}
