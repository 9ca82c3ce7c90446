// The page's end of the worker: numbered requests, and a fresh worker if one dies or hangs.
import { streamParts } from "./assets.js";

/** @import { Fault, Listener, Message, Stage, Task } from "./replies.js" */
/** @typedef {Record<string, string>} Inputs */
/** @typedef {{id: number, task: Task, inputs: Inputs, rank: number}} Request */

// The slowest single step takes about 2 s; the margins are for slow machines.
const HANG_SECONDS = 12;
const START_SECONDS = 90;

export class Engine {
  /** @type {Stage} */
  stage = "reading";
  /** @type {Worker | undefined} */
  #worker;
  /** @type {Map<Task, Listener<Task> & {request: Request}>} */
  #pending = new Map();
  /** @type {ArrayBuffer | null} */
  #file = null;
  #lastId = 0;
  #silentSeconds = 0;
  #restarted = false;
  #events;

  /**
   * @param {{stage: () => void, restart: (fault: Fault) => void,
   *   stop: (fault: Fault, detail: string) => void}} events
   */
  constructor(events) {
    this.#events = events;
    // Ticks are counted, not timed, so that a laptop's sleep is not taken for a hang.
    setInterval(() => this.#tick(), 1000);
  }

  get running() {
    return this.#worker !== undefined;
  }

  start() {
    this.stage = "reading";
    this.#silentSeconds = 0;
    if (!globalThis.Worker || !globalThis.DecompressionStream) return this.#events.stop("old", "");
    // Every browser that has those two came with WebAssembly.
    if (!globalThis.WebAssembly) return this.#events.stop("turnedOff", "");
    const url = `data:text/javascript,${encodeURIComponent(WORKER_SOURCE)}`;
    const worker = new Worker(url, { type: "module" });
    this.#worker = worker;
    worker.onmessage = ({ data }) => worker === this.#worker && this.#receive(data);
    worker.onerror = (event) => {
      event.preventDefault(); // or the page would take it for an exception of its own
      this.#fail(worker, "died", event.message);
    };
    if (this.#file) worker.postMessage({ file: this.#file });
    for (const { request } of this.#pending.values()) worker.postMessage(request);
    streamParts((part) => worker.postMessage(part)).then(
      (whole) => whole || this.#fail(worker, "damaged", "its end is missing"),
    );
  }

  /**
   * Replaces any request for the same task. The lowest rank runs first.
   * @template {Task} T
   * @param {T} task
   * @param {Inputs} inputs
   * @param {number} rank
   * @param {Listener<T>} listener
   */
  ask(task, inputs, rank, listener) {
    const request = { id: ++this.#lastId, task, inputs, rank };
    this.#pending.set(task, { request, ...listener });
    this.#worker?.postMessage(request);
  }

  /** @param {ArrayBuffer | null} file The content of a measurement's file, for later requests. */
  attach(file) {
    this.#file = file;
    this.#worker?.postMessage({ file });
  }

  /** @param {Task} task */
  cancel(task) {
    if (this.#pending.delete(task)) this.#worker?.postMessage({ task });
  }

  /** @param {Message} message */
  #receive(message) {
    this.#silentSeconds = 0;
    if ("fault" in message) return this.#fail(this.#worker, message.fault, message.detail);
    if ("stage" in message) {
      this.stage = message.stage;
      return this.#events.stage();
    }
    const pending = this.#pending.get(message.task);
    if (!pending || pending.request.id !== message.id) return;
    if ("progress" in message) return pending.progress?.(message.progress);
    if ("early" in message) return pending.early?.(message.early);
    this.#pending.delete(message.task);
    if ("result" in message) pending.result(message.result);
    else pending.refusal?.(message.refusal);
    if (this.#pending.size === 0) this.#restarted = false;
  }

  #tick() {
    const starting = this.stage !== "numpy";
    this.#silentSeconds =
      this.running && (starting || this.#pending.size) ? this.#silentSeconds + 1 : 0;
    if (this.#silentSeconds > (starting ? START_SECONDS : HANG_SECONDS)) {
      this.#fail(this.#worker, "hung", "");
    }
  }

  /**
   * Restarts once. A second failure on the same work would only come again.
   * @param {Worker | undefined} worker
   * @param {Fault} fault
   * @param {string} detail
   */
  #fail(worker, fault, detail) {
    if (!worker || worker !== this.#worker) return;
    worker.terminate();
    this.#worker = undefined;
    const started = this.stage === "numpy";
    if (started && !this.#restarted) {
      this.#restarted = true;
      this.start();
      this.#events.restart(fault);
    } else {
      const neverRan = fault === "died" && !started && !this.#restarted;
      this.#events.stop(neverRan ? "unsupported" : fault, detail);
    }
  }
}
