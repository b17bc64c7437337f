/** Where the scroll layer follows two statics, since the SDK does not import it. */
export const killAllListeners = new Set<() => void>();
export const refreshListeners = new Set<() => void>();
