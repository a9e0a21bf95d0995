/** A browser cannot see a file's mode. There, writing to a locked file fails instead. */
export function isLockedOnDisk(): Promise<boolean> {
  return Promise.resolve(false);
}
