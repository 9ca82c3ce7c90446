/** The bundled worker.js, put in by bundle.js. */
declare const WORKER_SOURCE: string;
