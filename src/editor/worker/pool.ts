// One thread is kept for a while, so that a preview need not start one at each keystroke.
import type { Thread } from './protocol';
import { startThread } from './thread';

const IDLE_MS = 30_000;

let idle: { thread: Thread; timer: ReturnType<typeof setTimeout> } | undefined;

function takeIdleThread(): Thread | undefined {
  const taken = idle;
  clearTimeout(taken?.timer);
  idle = undefined;
  return taken?.thread;
}

export function takeThread(): Thread {
  return takeIdleThread() ?? startThread();
}

export function releaseThread(thread: Thread): void {
  stopIdleThread();
  // An idle thread reports only that it has died.
  thread.listen(stopIdleThread);
  idle = { thread, timer: setTimeout(stopIdleThread, IDLE_MS) };
}

function stopIdleThread(): void {
  takeIdleThread()?.stop();
}
