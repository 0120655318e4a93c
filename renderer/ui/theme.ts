import { createTheme, type Theme } from "@mui/material/styles";

// Limestone and verdigris. Each colour keeps a contrast of 4.5 on its own mode's surfaces.
const palettes = {
  light: {
    primary: { main: "#11606a", contrastText: "#ffffff" },
    secondary: { main: "#92530f", contrastText: "#ffffff" },
    error: { main: "#b3261e" },
    warning: { main: "#8f5400" },
    info: { main: "#2a5d9c" },
    success: { main: "#226b3c" },
    background: { default: "#f5f3ee", paper: "#fffefb" },
    text: { primary: "#1f2528", secondary: "#565f63" },
    divider: "#dfdbd1",
  },
  dark: {
    primary: { main: "#6cc5cc", contrastText: "#0b2326" },
    secondary: { main: "#e5b069", contrastText: "#2a1a03" },
    error: { main: "#f59a92", contrastText: "#330704" },
    warning: { main: "#e8b85f" },
    info: { main: "#92baf0" },
    success: { main: "#7fcd9a" },
    background: { default: "#16191b", paper: "#1f2427" },
    text: { primary: "#e9e7e1", secondary: "#a8b0b3" },
    divider: "#343b3f",
  },
};

export const monospace = 'ui-monospace, "Cascadia Mono", Menlo, "DejaVu Sans Mono", monospace';

export function datestoneTheme(mode: "light" | "dark"): Theme {
  const palette = { mode, ...palettes[mode] };
  const border = `1px solid ${palette.divider}`;
  const focusRing = { outline: `2px solid ${palette.primary.main}`, outlineOffset: -2 };
  const heading = (fontSize: number): Record<string, string | number> => ({
    fontSize,
    fontWeight: 600,
    letterSpacing: "-0.01em",
    lineHeight: 1.3,
  });
  return createTheme({
    palette,
    shape: { borderRadius: 7 },
    typography: {
      fontFamily: '"Inter Variable", system-ui, sans-serif',
      fontSize: 13,
      h1: heading(22),
      h2: heading(16),
      h3: heading(14),
      h4: heading(13),
      h5: heading(18),
      h6: heading(15),
      subtitle1: { fontSize: 14, fontWeight: 600 },
      subtitle2: { fontSize: 13, fontWeight: 600 },
      body1: { fontSize: 14 },
      body2: { fontSize: 13 },
      caption: { fontSize: 12, lineHeight: 1.45 },
      overline: { fontSize: 11, fontWeight: 600, letterSpacing: "0.06em", lineHeight: 1.8 },
      button: { textTransform: "none", fontWeight: 550, fontSize: 13 },
    },
    components: {
      MuiCssBaseline: {
        styleOverrides: {
          "html, body, #root": { height: "100%", overflow: "hidden" },
          ":root": { colorScheme: mode },
          ":focus-visible": focusRing,
          "::-webkit-scrollbar": { width: 11, height: 11 },
          "::-webkit-scrollbar-corner": { background: "transparent" },
          "::-webkit-scrollbar-thumb": {
            background: `${palette.text.secondary}66 padding-box`,
            border: "2px solid transparent",
            borderRadius: 6,
          },
        },
      },
      MuiButtonBase: {
        defaultProps: { disableRipple: true },
        styleOverrides: { root: { "&.Mui-focusVisible": focusRing } },
      },
      MuiButton: {
        defaultProps: { disableElevation: true },
        styleOverrides: {
          root: { whiteSpace: "nowrap", flexShrink: 0 },
          sizeSmall: { fontSize: 12.5 },
          contained: { "&.Mui-focusVisible": { outlineOffset: 2 } },
        },
      },
      MuiIconButton: { defaultProps: { size: "small" } },
      MuiToggleButton: { defaultProps: { size: "small" }, styleOverrides: { root: { color: palette.text.secondary } } },
      MuiPaper: { defaultProps: { elevation: 0 }, styleOverrides: { root: { backgroundImage: "none" } } },
      MuiPopover: { styleOverrides: { paper: { border } } },
      MuiAutocomplete: {
        defaultProps: { size: "small" },
        styleOverrides: { paper: { border, boxShadow: "0 6px 20px #0003" } },
      },
      MuiDialog: { styleOverrides: { paper: { border, borderRadius: 12 } } },
      MuiDialogActions: { styleOverrides: { root: { padding: "8px 24px 20px" } } },
      MuiTextField: { defaultProps: { size: "small" } },
      MuiFormControl: { defaultProps: { size: "small" } },
      MuiCheckbox: { defaultProps: { size: "small" } },
      MuiRadio: { defaultProps: { size: "small" } },
      MuiOutlinedInput: { styleOverrides: { root: { backgroundColor: palette.background.paper } } },
      MuiChip: { defaultProps: { size: "small" }, styleOverrides: { root: { borderRadius: 6, fontWeight: 500 } } },
      MuiTooltip: {
        defaultProps: { disableInteractive: true, enterDelay: 400 },
        styleOverrides: { tooltip: { fontSize: 12, backgroundColor: "#30373b" } },
      },
      MuiTabs: { styleOverrides: { root: { minHeight: 40 } } },
      MuiTab: { styleOverrides: { root: { minHeight: 40, minWidth: 0, padding: "8px 14px" } } },
      MuiTable: { defaultProps: { size: "small" } },
      MuiTableCell: {
        styleOverrides: { root: { borderBottom: border }, head: { color: palette.text.secondary, fontWeight: 600 } },
      },
      MuiLinearProgress: { styleOverrides: { root: { borderRadius: 2 } } },
      MuiAlert: { styleOverrides: { message: { overflowWrap: "anywhere" } } },
    },
  });
}
