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
    // A script that did not load gives an error without a message. One that threw can still take the next request.
    worker.addEventListener("error", ({ message }) => message === undefined && this.worker === worker && this.stop());
    this.worker = worker;
    return worker;
  }

  stop(): void {
    this.worker?.terminate();
    this.worker = null;
  }
}
