/** Whether to load with `keepPairs` for `-f name`: for an older tool's format, or for the path of a formatter module. */
export const needsPairs = (name: string): boolean => /^(?:ast|tree)$|[./\\]/i.test(name);
