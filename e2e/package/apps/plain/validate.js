import { compile } from 'schema-form/validator';

const schema = compile({ properties: { age: { minimum: 0 } } });
const failed = schema.validate({ age: -1 }).errors.map(({ instanceLocation }) => instanceLocation);
console.log(JSON.stringify({ valid: schema.validate({ age: 1 }).valid, failed }));
