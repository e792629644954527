/** Runs one task at a time; of those that arrive meanwhile, only the last. */
export class LatestTask {
  private busy = false;
  private next: (() => Promise<void>) | undefined;

  request(task: () => Promise<void>): void {
    this.next = task;
    if (!this.busy) this.drain();
  }

  private drain(): void {
    const task = this.next;
    this.next = undefined;
    this.busy = task !== undefined;
    task?.().finally(() => this.drain());
  }
}
