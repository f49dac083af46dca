import { parentPort, workerData } from 'node:worker_threads';
import { receiveResults, setPartnership } from '../optimize/shared-tasks.ts';
import { startRequest } from '../problems/request.ts';
import type { PartnerRequest } from './partner.ts';
import { finishInTurns } from './turns.ts';

const { posed, options }: PartnerRequest = workerData;
setPartnership({ role: 'partner', post: (results) => parentPort?.postMessage(results) });
parentPort?.on('message', receiveResults);
await finishInTurns(startRequest(posed, options, ({ key }) => key).run);
