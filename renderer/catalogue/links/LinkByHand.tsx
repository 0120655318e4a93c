import Autocomplete, { createFilterOptions } from "@mui/material/Autocomplete";
import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import TextField from "@mui/material/TextField";
import { useState, type ReactElement } from "react";
import { linkMethods, type FoundConcept } from "../../../shared/catalogue";
import { termKey, type LinkTerm } from "../../../shared/metadata";
import { callEngine } from "../../engine/client";
import { t } from "../../i18n";
import { joined } from "../../i18n/texts";
import { useDeposit } from "../../stores/deposit";
import { TwoLines } from "../../ui/TwoLines";
import { acceptLinks } from "../actions";
import { useCatalogueLoad } from "../store";
import { placeOfTerm } from "./LinkRow";

const firstTerms = createFilterOptions<LinkTerm>({
  limit: 100,
  stringify: ({ subject }) => `${subject.label} ${subject.name}`,
});
const conceptKey = ({ concept, dataset }: FoundConcept): string => `${dataset.name} ${concept.uri}`;

/** For what no label proposes. */
export function LinkByHand({ terms }: { terms: LinkTerm[] }): ReactElement {
  const files = useDeposit((deposit) => deposit.files);
  const [chosenKey, setChosenKey] = useState<string | null>(null);
  // A value that has been edited since it was chosen is no longer there to be linked.
  const term = (chosenKey !== null && terms.find((each) => termKey(each) === chosenKey)) || null;
  const [found, setFound] = useState<FoundConcept | null>(null);
  const [text, setText] = useState("");
  const concepts = useCatalogueLoad(
    (signal) => callEngine("catalogue", "searchConcepts", { text }, { signal }),
    [text],
  );
  function link(): void {
    if (!term || !found) return;
    acceptLinks([{ fileId: term.fileId, subject: term.subject, ...found, score: 1, method: linkMethods.person }]);
    setChosenKey(null);
    setFound(null);
  }
  const common = { fullWidth: true, clearText: t("Clear"), openText: t("Show the choices"), closeText: t("Close") };
  return (
    <Box sx={{ display: "flex", gap: 1, mt: 2 }}>
      <Autocomplete
        {...common}
        options={terms}
        value={term}
        onChange={(_, chosen) => setChosenKey(chosen && termKey(chosen))}
        filterOptions={firstTerms}
        getOptionKey={termKey}
        getOptionLabel={({ subject }) => subject.label}
        isOptionEqualToValue={(a, b) => termKey(a) === termKey(b)}
        noOptionsText={t("Nothing matches")}
        renderOption={({ key, ...props }, option) => (
          <li key={key} {...props}>
            <TwoLines first={option.subject.label} second={placeOfTerm(option, files)} />
          </li>
        )}
        renderInput={(props) => <TextField {...props} label={t("Another value or class")} />}
      />
      <Autocomplete
        {...common}
        options={concepts.value ?? []}
        value={found}
        onChange={(_, chosen) => setFound(chosen)}
        onInputChange={(_, typed) => setText(typed)}
        filterOptions={(options) => options}
        getOptionKey={conceptKey}
        getOptionLabel={({ concept }) => concept.label}
        isOptionEqualToValue={(a, b) => conceptKey(a) === conceptKey(b)}
        noOptionsText={text ? t("Nothing matches") : t("Type a label or a code.")}
        renderOption={({ key, ...props }, option) => (
          <li key={key} {...props}>
            <TwoLines first={option.concept.label} second={joined(" · ", option.dataset.name, option.definition)} />
          </li>
        )}
        renderInput={(props) => <TextField {...props} label={t("Concept")} />}
      />
      <Button variant="outlined" disabled={!term || !found} onClick={link}>
        {t("Link them")}
      </Button>
    </Box>
  );
}
