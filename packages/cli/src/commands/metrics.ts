import type { PeriodOptions } from '../selection';
import type { ListenAddress } from '../values';

export async function metrics(paths: string[], options: PeriodOptions & { listen?: ListenAddress }): Promise<void> {
  // No other command should wait for the client library to load.
  const { followMetrics, printMetrics } = await import('../metrics');
  return options.listen ? followMetrics(paths, options.listen, options) : printMetrics(paths, options);
}
