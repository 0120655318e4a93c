export function PackageScreen(_props: { path: string }): null {
  return null;
}
