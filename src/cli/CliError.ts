/** A failure that the user can mend. Its message is printed without a stack. */
export class CliError extends Error {}
