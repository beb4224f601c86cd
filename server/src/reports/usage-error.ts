/** Wrong use or an unreadable file: its message is printed, and the exit code is 2. */
export class UsageError extends Error {}
