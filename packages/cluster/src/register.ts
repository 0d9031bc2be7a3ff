// The preload, for --require and --import.
import { api } from './api';

api.traceIpc();
