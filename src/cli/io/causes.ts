// Why the system would not read, write or serve, in words.
import { getSystemErrorMap } from 'node:util';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of its path is not a folder',
  ENAMETOOLONG: 'its name is too long',
  ELOOP: 'its links lead round in a circle',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EIO: 'the disk or device failed',
  EBADF: 'it is not open for that',
  EBUSY: 'another program is using it',
  ETXTBSY: 'it is a program that is running',
  EADDRINUSE: 'it is in use',
};

/** Node's own message repeats the path, between a code and the name of a system call. */
export function causeOf(error: unknown): string {
  const { code = '', errno = 0, message } = error as NodeJS.ErrnoException;
  return CAUSES[code] ?? getSystemErrorMap().get(errno)?.[1] ?? message;
}
