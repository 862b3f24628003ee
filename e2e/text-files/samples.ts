// Small files that hold the awkward corners of both formats.

export const YAML_SAMPLES = [
  `# header

# about a
a: 1 # one
b:   'two'
     # more on b

# section

c:
  # first
  - x # ex
  # second
  - "y"

  -   k: v # kay
      l: [1, 2]
  - - 1
    - 2
  -
    # inner
    m: n
  -
  # after
d:
- e:
  f: ~ # none
- {}
g: # empty
h: [] # no rows
# end
`,
  `%YAML 1.2
--- # start
literal: | # kept
    one
      two

    three
# below
keep: |+
  one

folded: >-
  a long line
  that folds

  and more
list:
  - |2
     indented
    text
  - >
    folded

  # deep
  - plain that
    folds too
  - "quoted and
    folded"
  - |
  - last
next:
  on its own line
z: |
  the end
...
# after the end
`,
  `base: &base # shared
  a: 1
  b: &list [x, y]
  c: &text hello
other: &other { d: 4, a: 2 }
one:
  <<: *base # merged
  a: 3
two:
  e: 5
  <<: [*other, *base]
three:
  <<:
    - *base
    - f: 6
four: { <<: *other, g: *text }
rows:
  - &row
    name: first
    <<: *other
  - *row # again
  - *list
  - &text again
  - *text
  - &none
  - *none
&key key: *base
*text : *key
`,
  `flow: [ # open
    a, # first
    # above
    { b: 1, c: [2] },

    'd' # last
    # below
  ]
wrapped: [1, 2,
  3, 4]
leading:
  [ a
  , b # bee
  , c
  ]
pairs: [a: 1, { b, c: , "d":2 }, e,]
empty: { # nothing
  }
`,
  `? explicit
: value
? alone
? block
: - a
  - b
1: number
true: flag
"quoted key": !Ref name
str: !!str 12
tagged: !Sub
  - a
  - !If { b: c }
both: &x !Thing
  k: v
text: !Sub |
  one
  two
mode: 0755
mask: 0xFF
long: 12345678901234567890
__proto__: { constructor: 1 }
`,
  '  # first\n  - a: 1\n    b: 2\n  # second\n  - c\n',
  '# flow\n{ "a": 1, "b": [true] } # end\n',
  '--- text # end\n',
  '--- !Tag\na: 1\n',
  '|\n  text\n',
  '---\n# nothing\n...\n',
  '# only a comment\n',
  '',
];

export const JSON_SAMPLES = [
  `// header
{ // open
\t// about a
\t"a": 1, // one

\t/* a block

\t   with a gap */
\t"b": [
\t\t// first
\t\t{ "x": 1, "y": [] }, /* ex */
\t\t/* inline */ "two" /* before the comma */,
\t\t3 // last
\t\t// "off"
\t],
\t"c" /* key */ : /* value */ {},
\t"d": {
\t\t// nothing
\t},
\t"e": [ /* none */ ],
\t"f": [/* a */ 1 /* b */, 2 /* c */ ],
\t"long": 12345678901234567890,
} // end
`,
  '{"a":[1,2,{"b":null}],"c":{},"__proto__":{"d":"\\u00e9"}}\n',
  '[{\n    "a": 1\n}, {\n    "a": 2\n}]\n',
  '{ "a": 1 // one\n, "b": [1, 2,\n   3, 4]\n  // above\n, "c": 3\n}\n',
  '[1, // one\n 2]\n',
  '"text"\n',
  '// only a comment\n',
  '',
];

/** What means more to other readers than its JSON value says. */
export const SPELLINGS = `defaults: &defaults
  ssl: off # for now
  mode: 0640
  since: 2024-01-05
rows:
  # the first
  - name: main
    <<: *defaults
    password: !secret db_pw # ask
    python: 3.10
    ids: [912345678901234567, 912345678901234570, !Ref a, a]
  # the second
  - &second
    name: "no"
    on: no
    script: |2
        indented
      text
    ports: { 80: 22:22, '443': !Sub 'x' }
  - *second
  - !If [yes, 1.0, 1_000]
  - a text that
    folds
other:
  <<: [*second, *defaults]
  mode: 640
`;
