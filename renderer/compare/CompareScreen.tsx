export function CompareScreen(): null {
  return null;
}
