import { css } from 'lit';
import { adder } from './adder.js';
import { briefRows } from './brief-rows.js';
import { items } from './items.js';
import { page } from './page.js';
import { pickers } from './pickers.js';

export const documentStyles = css`${page}${items}${pickers}${adder}${briefRows}`;
