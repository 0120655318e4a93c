import Box from "@mui/material/Box";
import CssBaseline from "@mui/material/CssBaseline";
import { ThemeProvider } from "@mui/material/styles";
import useMediaQuery from "@mui/material/useMediaQuery";
import { useMemo, type ReactElement } from "react";
import { useSettings } from "../stores/settings";
import { Guard } from "../ui/Guard";
import { ConfirmDialog } from "../ui/confirm";
import { datestoneTheme } from "../ui/theme";
import { Dialogs } from "./Dialogs";
import { DropHint } from "./DropHint";
import { Notices } from "./Notices";
import { Screens } from "./Screens";
import { Strip } from "./Strip";
import { TopBar } from "./TopBar";

export function App(): ReactElement {
  // The main process makes this follow the user's setting.
  const dark = useMediaQuery("(prefers-color-scheme: dark)", { noSsr: true });
  const theme = useMemo(() => datestoneTheme(dark ? "dark" : "light"), [dark]);
  const language = useSettings((state) => state.language);
  return (
    <ThemeProvider theme={theme} key={language}>
      <CssBaseline />
      <Box sx={{ height: "100%", display: "grid", gridTemplate: "auto minmax(0, 1fr) auto / minmax(0, 1fr)" }}>
        <TopBar />
        <Box component="main" sx={{ position: "relative", overflow: "auto" }}>
          <Screens />
        </Box>
        <Guard>
          <Strip />
        </Guard>
      </Box>
      <DropHint />
      <Notices />
      <Dialogs />
      <ConfirmDialog />
    </ThemeProvider>
  );
}
