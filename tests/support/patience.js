/** How long a test waits for what it expects. Code that loads on demand is slow on a busy machine. */
export const patience = { poll: { timeout: 15_000 } }
