/** A worker that is started once and then kept, since its script may be out of reach by the time it is needed again. */
export class Standby {
  private worker: Worker | null = null;
  private readonly start: () => Worker;

  constructor(start: () => Worker) {
    this.start = start;
  }

  get(): Worker {
    if (this.worker) return this.worker;
    const worker = this.start();
    // An error without a message means that the script did not load. A worker that only threw can take the next
    // request.
    worker.addEventListener("error", ({ message }) => message === undefined && this.worker === worker && this.stop());
    this.worker = worker;
    return worker;
  }

  stop(): void {
    this.worker?.terminate();
    this.worker = null;
  }
}
