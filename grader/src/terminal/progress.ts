const PLAIN_UPDATES = 10;

/** Progress on standard error: one line redrawn in a terminal, a few plain lines in a log. */
export function showProgress(verb: string, count: number): () => void {
  let done = 0;
  const draw = (): void =>
    void process.stderr.write(done < count ? `\r${verb} ${done} of ${count}` : "\r\x1b[K");
  if (process.stderr.isTTY) draw();
  return () => {
    done += 1;
    if (process.stderr.isTTY) draw();
    else if (done === count || done % Math.ceil(count / PLAIN_UPDATES) === 0)
      process.stderr.write(`${verb} ${done} of ${count}\n`);
  };
}
