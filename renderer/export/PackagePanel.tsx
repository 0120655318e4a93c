import Box from "@mui/material/Box";
import Checkbox from "@mui/material/Checkbox";
import FormControl from "@mui/material/FormControl";
import FormControlLabel from "@mui/material/FormControlLabel";
import FormGroup from "@mui/material/FormGroup";
import FormLabel from "@mui/material/FormLabel";
import Radio from "@mui/material/Radio";
import RadioGroup from "@mui/material/RadioGroup";
import Typography from "@mui/material/Typography";
import type { ReactElement, ReactNode } from "react";
import {
  algorithms,
  containerLabels,
  furtherAlgorithms,
  profileLabels,
  profileNames,
  profileTraits,
  writtenContainers,
  type FurtherAlgorithm,
  type ProfileName,
  type WrittenContainer,
} from "../../shared/sip";
import { t } from "../i18n";
import { Panel } from "../ui/Panel";
import { AnswerField } from "./AnswerField";
import { SubmitterFields } from "./SubmitterFields";
import { choose, useExportChoices } from "./export-store";

export function PackagePanel(): ReactElement {
  const { profile, container, furtherDigests, previews = true } = useExportChoices();
  const toggle = (algorithm: FurtherAlgorithm, on: boolean): void =>
    choose({
      furtherDigests: on ? [...furtherDigests, algorithm] : furtherDigests.filter((each) => each !== algorithm),
    });
  return (
    <Panel title={t("Kind of package")} hint={t("Your archive can tell you which one it takes.")}>
      <RadioGroup
        aria-label={t("Kind of package")}
        value={profile}
        onChange={(_, value) => choose({ profile: value as ProfileName })}
        sx={{ display: "grid", gridTemplateColumns: "1fr 1fr", gap: 1 }}
      >
        {profileNames.map((name) => (
          <ProfileCard key={name} name={name} chosen={name === profile} />
        ))}
      </RadioGroup>
      <Box sx={{ display: "grid", gridTemplateColumns: "1fr 1fr", gap: 1, my: 1.5 }}>
        <Group label={t("Save as")}>
          <RadioGroup row value={container} onChange={(_, value) => choose({ container: value as WrittenContainer })}>
            {writtenContainers.map((each) => (
              <FormControlLabel key={each} value={each} control={<Radio />} label={t(containerLabels[each])} />
            ))}
          </RadioGroup>
        </Group>
        {profile === "bagit" && (
          <Group label={t("Digests besides SHA-256")}>
            <FormGroup row>
              {furtherAlgorithms.map((algorithm) => (
                <FormControlLabel
                  key={algorithm}
                  label={algorithms[algorithm].label}
                  control={
                    <Checkbox
                      checked={furtherDigests.includes(algorithm)}
                      onChange={(_, on) => toggle(algorithm, on)}
                    />
                  }
                />
              ))}
            </FormGroup>
          </Group>
        )}
        <FormControlLabel
          sx={{ gridColumn: "1 / -1" }}
          label={t("Draw previews and the cover (slow for large models)")}
          control={<Checkbox checked={previews} onChange={(_, on) => choose({ previews: on })} />}
        />
      </Box>
      <Box sx={{ display: "grid", gridTemplateColumns: "1fr 1fr", gap: "16px 8px" }}>
        <SubmitterFields profile={profile} />
        {profileTraits[profile].questions.map((question) => (
          <AnswerField key={question.key} question={question} />
        ))}
      </Box>
    </Panel>
  );
}

function ProfileCard({ name, chosen }: { name: ProfileName; chosen: boolean }): ReactElement {
  return (
    <FormControlLabel
      value={name}
      control={<Radio />}
      disableTypography
      label={
        <Box component="span" sx={{ py: 1, pr: 1 }}>
          <Typography variant="subtitle1" component="span" sx={{ display: "block", lineHeight: 1.5 }}>
            {profileLabels[name]}
          </Typography>
          <Typography variant="caption" color="textSecondary" sx={{ display: "block" }}>
            {t(profileTraits[name].help)}
          </Typography>
        </Box>
      }
      sx={{
        m: 0,
        alignItems: "flex-start",
        border: 1,
        borderRadius: 1,
        borderColor: chosen ? "primary.main" : "divider",
        bgcolor: (theme) => (chosen ? `${theme.palette.primary.main}12` : "transparent"),
      }}
    />
  );
}

function Group({ label, children }: { label: string; children: ReactNode }): ReactElement {
  return (
    <FormControl component="fieldset">
      <FormLabel component="legend" sx={{ typography: "caption" }}>
        {label}
      </FormLabel>
      {children}
    </FormControl>
  );
}
