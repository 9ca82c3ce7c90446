// The worker owns Python. It runs one step of the most urgent job, then looks for new requests,
// so that a long sweep never holds up the main answer.
import { receive, startPython } from "./runtime.js";

/** @typedef {import("../engine/engine.js").Request} Request */
/** @typedef {Request & {steps?: import("pyodide/ffi").PyGenerator}} Job */

const WITHOUT_NUMPY = ["with_units", "design_echoes", "methods"];
const BEHIND_ALL_OTHERS = 100;

/** @param {import("../engine/replies.js").Message} message */
const send = (message) => postMessage(message);

/** @type {Map<string, Job>} At most one job of each task. */
const jobs = new Map();
/** @type {Awaited<ReturnType<typeof startPython>> | undefined} */
let python;
/** @type {"absent" | "loading" | "ready"} */
let numpy = "absent";
/** @type {ArrayBuffer | null} */
let file = null;

// Unlike a timer, a message is not throttled in a background tab.
const { port1: alarm, port2: bell } = new MessageChannel();
let awake = false;
alarm.onmessage = () => {
  awake = false;
  work();
};

function wake() {
  if (!awake) bell.postMessage(null);
  awake = true;
}

/**
 * @param {import("../engine/replies.js").Fault} fault
 * @returns {(error: unknown) => void}
 */
const report = (fault) => (error) => send({ fault, detail: String(error) });

self.onmessage = ({ data }) => {
  if ("asset" in data) return void receive(data).catch(report("damaged"));
  if ("file" in data) file = data.file;
  drop(data.task);
  if ("inputs" in data) jobs.set(data.task, data);
  wake();
};

/** @param {string} task */
function drop(task) {
  jobs.get(task)?.steps?.destroy();
  jobs.delete(task);
}

function work() {
  if (!python) return;
  const [job] = [...jobs.values()]
    .filter(({ task }) => numpy === "ready" || WITHOUT_NUMPY.includes(task))
    .sort((a, b) => a.rank - b.rank);
  if (job) {
    step(python, job);
    wake();
  } else if (numpy === "absent") {
    numpy = "loading";
    python.loadNumpy().then(() => {
      numpy = "ready";
      send({ stage: "numpy" });
      wake();
    }, report("unsupported"));
  }
}

/**
 * @param {NonNullable<typeof python>} python
 * @param {Job} job
 */
function step({ serve }, job) {
  const { id, task, inputs } = job;
  try {
    job.steps ??= serve(JSON.stringify({ task, inputs }), task === "measurement" ? file : null);
    const message = JSON.parse(job.steps.next().value);
    if ("early" in message) job.rank += BEHIND_ALL_OTHERS;
    else if (!("progress" in message)) drop(task);
    send({ id, task, ...message });
  } catch (error) {
    // Python survives an exception of its own; anything else may have left it broken.
    if (!(error instanceof Error && error.name === "PythonError")) return report("died")(error);
    console.error(error);
    drop(task);
    send({ id, task, refusal: { errors: {}, failed: true } });
  }
}

startPython().then((started) => {
  python = started;
  send({ stage: "python" });
  wake();
}, report("unsupported"));
