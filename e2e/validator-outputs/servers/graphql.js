import { createRequire } from 'node:module';

const { buildSchema, graphql, GraphQLError } = createRequire(`${process.cwd()}/`)('graphql');

const schema = buildSchema(`
  input Line { qty: Int! }
  input Order { name: String!, lines: [Line!] }
  type Saved { name: String! }
  type Query { ok: Boolean }
  type Mutation { add(input: Order!): Saved, rename(name: String!): Saved }
`);
/** @type {(message: string, extensions?: object) => () => never} */
const fail = (message, extensions) => () => {
  throw new GraphQLError(message, { extensions });
};
/** @type {(source: string, variableValues: object, add?: () => never) => Promise<object>} */
const run = (source, variableValues, add) => graphql({ schema, source, variableValues, rootValue: { add } });
/** @type {(input: object, resolver?: () => never) => Promise<object>} */
const add = (input, resolver) => run('mutation ($input: Order!) { add(input: $input) { name } }', { input }, resolver);

const answers = {
  nested: await add({ name: 7, lines: [{ qty: 1 }, { qty: 'x' }] }),
  missing: await add({ lines: [{ qty: 1 }, {}] }),
  variable: await run('mutation ($name: String!) { rename(name: $name) { name } }', { name: 7 }),
  thrown: await add({ name: 'Al' }, fail('Orders are closed')),
  extensions: await add({ name: 'Al' }, fail('Taken', { code: 'BAD_USER_INPUT', field: 'name' })),
  echo: await add({ name: 'Al' }, fail('Orders are closed', { details: { name: 'Al' } })),
};
console.log(JSON.stringify(answers, null, 2));
