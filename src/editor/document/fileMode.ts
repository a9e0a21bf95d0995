// VS Code tells extensions nothing of a file's mode. A `file:` address is always on this host's own disk, so Node can look.
import { stat } from 'node:fs/promises';

const OWNER_MAY_WRITE = 0o200;

export function isLockedOnDisk(path: string): Promise<boolean> {
  return stat(path).then(
    ({ mode }) => (mode & OWNER_MAY_WRITE) === 0,
    () => false,
  );
}
