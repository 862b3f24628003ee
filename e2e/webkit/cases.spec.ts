import { defineCases } from '../support/cases/define-cases.js';
import { test } from './fixtures.js';

defineCases(test);
