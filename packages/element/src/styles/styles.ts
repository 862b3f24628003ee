import { controls } from './controls.js';
import { structure } from './structure.js';
import { theme } from './theme.js';

export const styles = [theme, structure, controls];
