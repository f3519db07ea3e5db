import { existsSync } from 'node:fs';
import type { Config } from './schema.ts';

export const CONFIG_FILE = 'infolio.config.json';

/** The command-line options. Those that the configuration also has use its key names. */
export interface Flags extends Config {
  config?: string;
  force?: boolean;
}

export type Settings<Own extends Flags = Flags> = Own & { inputs: string[] };

/** Merges the configuration file with the command line, which takes precedence. */
export async function readSettings<Own extends Flags>(inputs: string[], flags: Own): Promise<Settings<Own>> {
  const file = flags.config ?? (existsSync(CONFIG_FILE) ? CONFIG_FILE : undefined);
  const config: Config = file === undefined ? {} : await (await import('./read-config.ts')).readConfig(file);
  const settings = { ...config, ...flags, inputs: inputs.length > 0 ? inputs : (config.inputs ?? []) };
  return { ...settings, url: settings.url && asFolder(settings.url) };
}

export function requireInputs({ inputs }: Settings): string[] {
  if (inputs.length > 0) return inputs;
  throw new Error(`name a file or folder, or list “inputs” in ${CONFIG_FILE}`);
}

function asFolder(url: string): string {
  const { origin, pathname } = new URL(url);
  return origin + pathname.replace(/\/?$/, '/');
}
