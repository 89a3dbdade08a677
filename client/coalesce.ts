/**
 * Returns a function that runs `task`, never twice at once: calls that arrive during a run become one
 * more run after it. So a burst of keystrokes costs two runs, and the last sees the final state.
 */
export function coalesce(task: () => Promise<void>, onError: (error: unknown) => void): () => void {
  let running = false;
  let wanted = false;

  async function drain(): Promise<void> {
    running = true;
    while (wanted) {
      wanted = false;
      await task().catch(onError);
    }
    running = false;
  }

  return () => {
    wanted = true;
    if (!running) void drain();
  };
}
