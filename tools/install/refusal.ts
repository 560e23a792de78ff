/** Its message is for the user: the cause, and the way on. */
export class Refusal extends Error {}

export function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException).code ?? "";
}
