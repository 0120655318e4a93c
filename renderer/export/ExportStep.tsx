export function ExportStep(): null {
  return null;
}
