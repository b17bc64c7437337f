let count = 0;

/** A timeline name that nothing else replaces. */
export const uniqueName = (kind: string): string => `cuelight-${kind}-${++count}`;
