/** By their BagIt names, which are also OpenSSL's. `label` is the spelling of METS and PREMIS. */
export const algorithms = {
  md5: { label: "MD5", hexLength: 32 },
  sha1: { label: "SHA-1", hexLength: 40 },
  sha224: { label: "SHA-224", hexLength: 56 },
  sha256: { label: "SHA-256", hexLength: 64 },
  sha384: { label: "SHA-384", hexLength: 96 },
  sha512: { label: "SHA-512", hexLength: 128 },
} as const;

export type Algorithm = keyof typeof algorithms;

/** What a bag may carry beside SHA-256. */
export const furtherAlgorithms = ["sha512", "sha1", "md5"] as const;
export type FurtherAlgorithm = (typeof furtherAlgorithms)[number];

/** In lower-case hexadecimal. */
export type Digests = Partial<Record<Algorithm, string>>;

/** Understands `SHA-256`, `SHA256` and `sha256` alike. */
export function algorithmNamed(name: string): Algorithm | null {
  const plain = name.toLowerCase().replace(/[^a-z0-9]/g, "");
  return Object.hasOwn(algorithms, plain) ? (plain as Algorithm) : null;
}

/** Computes several digests in one pass. The host supplies it. */
export interface Digester {
  update(bytes: Uint8Array): void;
  finish(): Digests;
}
