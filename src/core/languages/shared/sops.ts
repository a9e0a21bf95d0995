// SOPS signs the values of a file in their order, so it cannot decrypt one whose entries were moved or removed.

// `sops:` in YAML, `"sops": {` in JSON, `[sops]` in INI, `sops_mac=` in a .env
const METADATA = /^sops:|"sops"\s*:\s*\{|^\[sops\]|^sops_mac=/;
const SIGNATURE = /(?:\b|sops_)mac["']?\s*[:=]\s*["']?ENC\[/;

export function whySigned(lines: string[]): string | undefined {
  const isSigned =
    lines.some((line) => line.includes('ENC[') && SIGNATURE.test(line)) && lines.some((line) => METADATA.test(line));
  return isSigned
    ? 'SOPS encrypted this file and signed its order, so any change would stop it from being decrypted. Edit it with sops.'
    : undefined;
}
