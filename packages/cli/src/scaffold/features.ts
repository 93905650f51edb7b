import type { Addition } from './addition.ts';
import { auth } from './auth-feature.ts';
import { css } from './css-feature.ts';
import { flows } from './flows-feature.ts';
import { ui } from './ui-feature.ts';
import { wasm } from './wasm-feature.ts';
import { worker } from './worker-feature.ts';

type Feature = (root: string, names: string[]) => Addition | Promise<Addition>;

export const features: Record<string, Feature> = { auth, flows, css, wasm, worker, ui };
