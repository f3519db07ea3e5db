import { execFile } from 'node:child_process';
import { InfoError } from '../../format/errors.ts';
import { isError } from './messages.ts';

/** texi2any was killed or crashed, which says nothing about the source. */
export class InterruptedError extends InfoError {}

/**
 * Runs texi2any for `file`. Gives its messages, in English so that they can be told apart, and whether it
 * succeeded. It rejects if texi2any failed without naming an error in the source.
 */
export function texi2any(
  file: string,
  cwd: string,
  args: string[],
): Promise<{ isDone: boolean; messages: string[] }> {
  const env = { ...process.env, LANGUAGE: 'en' };
  return new Promise((resolve, reject) => {
    execFile('texi2any', args, { cwd, env, maxBuffer: Infinity }, (error, _, stderr) => {
      const messages = stderr.split('\n').filter(Boolean);
      const wasRefused = error?.code === 1 && !args.includes('--force') && messages.some(isError);
      if (!error || wasRefused) return resolve({ isDone: !error, messages });
      if (error.code === 'ENOENT') {
        const advice =
          'install GNU Texinfo (apt install texinfo, brew install texinfo) or give the Info file';
        return reject(
          new InfoError('unsupported', file, `converting Texinfo source needs texi2any; ${advice}`),
        );
      }
      const how = error.signal ? `was stopped by ${error.signal}` : `failed with status ${error.code}`;
      reject(new InterruptedError('unreadable', file, [`texi2any ${how}`, ...messages.slice(-1)].join(': ')));
    });
  });
}
