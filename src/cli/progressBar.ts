const WIDTH = 30;

/** A bar on standard error: redrawn in a terminal, and in a log written once, when it ends. */
export function progressBar(total: number): { show(done: number): void; end(): void } {
  const { stderr } = process;
  let line = "";
  return {
    show(done) {
      line = `[${"#".repeat((WIDTH * Math.min(done, total)) / total).padEnd(WIDTH, "-")}] ${done}/${total}`;
      if (stderr.isTTY) stderr.write(`\r${line}`);
    },
    end: () => void stderr.write(stderr.isTTY ? "\n" : `${line}\n`),
  };
}
