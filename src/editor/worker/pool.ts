// One thread is kept for a while. A new one must load the core and run it cold, which takes longer than most jobs.
import type { Thread } from './protocol';
import { startThread } from './thread';

const IDLE_MS = 600_000;
const LAST_CHANCE_MS = 300;

let cancelledJob: Promise<void> | undefined;
let idle: { thread: Thread; timer: ReturnType<typeof setTimeout> } | undefined;

function takeIdleThread(): Thread | undefined {
  const taken = idle;
  clearTimeout(taken?.timer);
  idle = undefined;
  return taken?.thread;
}

export async function takeThread(): Promise<Thread> {
  await cancelledJob;
  return takeIdleThread() ?? startThread();
}

export function releaseThread(thread: Thread): void {
  stopIdleThread();
  // An idle thread reports only that it has died.
  thread.listen(stopIdleThread);
  idle = { thread, timer: setTimeout(stopIdleThread, IDLE_MS) };
}

/** For a thread whose job was cancelled, as each key in a picker does. It is kept if that job ends soon. */
export function abandonThread(thread: Thread): void {
  cancelledJob = new Promise((resolve) => {
    const timer = setTimeout(() => resolve(stopThread(thread)), LAST_CHANCE_MS);
    thread.listen((report) => {
      if (!('outcome' in report)) return;
      clearTimeout(timer);
      resolve(releaseThread(thread));
    });
  });
}

export function stopThread(thread: Thread): void {
  thread.listen(() => undefined);
  thread.stop();
}

function stopIdleThread(): void {
  takeIdleThread()?.stop();
}
