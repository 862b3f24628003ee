import { expect, test } from 'vitest';
import { sliderScale } from './slider-scale.js';

test.each([
  [{ type: 'integer' }, [0, 100, 1]],
  [{ type: 'number', minimum: 0, maximum: 1 }, [0, 1, 0.01]],
  [{ type: 'integer', minimum: 3, maximum: 22, multipleOf: 5 }, [5, 20, 5]],
  [{ type: 'number', exclusiveMinimum: 0.3, exclusiveMaximum: 0.7, multipleOf: 0.1 }, [0.4, 0.6, 0.1]],
  [{ type: 'integer', minimum: 1, exclusiveMinimum: true, maximum: 5 }, [2, 5, 1]],
])('a slider for %j has the stops %j', (schema, [min, max, step]) => {
  expect(sliderScale({ schema, type: schema.type })).toEqual({ min, max, step });
});
