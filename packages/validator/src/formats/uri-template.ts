import { FORBIDDEN } from './uri.js';

const VARIABLE = /^(?!\.|.*\.(?![\w%]))[\w%.]+(:[1-9]\d{0,3}|\*)?$/;

/** RFC 6570: the well-formed expressions lose their braces, so any brace that is left is a fault. */
export function isUriTemplate(text: string): boolean {
  const bare = text.replace(/\{[+#./;?&=,!@|]?([^{}]*)\}/g, (expression, variables: string) =>
    variables.split(',').every((variable) => VARIABLE.test(variable)) ? `-${variables}-` : expression,
  );
  return !FORBIDDEN.test(bare);
}
