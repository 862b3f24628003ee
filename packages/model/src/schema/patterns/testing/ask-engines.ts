// Writes real-answers.json beside it: what Go, Java, Python and Ruby make of patterns that JavaScript spells otherwise.
// It needs all four on the PATH: `npx tsx ask-engines.ts`.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const TEXTS =
  'abc|ABC|aBc|abc1|a-b|a.b|a_b|a b|a]|a&b|1234|12|GET|get|Köln|αβγ|aa|bcd|{a}|a\tb|a\nb|!||😀|#ff00AA'.split('|');

const lines = ({ raw }: TemplateStringsArray) => raw[0]!.trim().split(/\n\s*/);

/** Each program prints a row of 0 and 1 for each pattern. Patterns and texts come in Base64, joined by commas. */
const ENGINES = {
  go: {
    version: ['go', 'version'],
    run: ['go', 'run', 'ask.go'],
    program: `package main
import ("encoding/base64"; "fmt"; "os"; "regexp"; "strings")
func read(s string) string { b, _ := base64.StdEncoding.DecodeString(s); return string(b) }
func main() { for _, p := range strings.Split(os.Args[1], ",") { r := regexp.MustCompile(read(p))
  for _, t := range strings.Split(os.Args[2], ",") { if r.MatchString(read(t)) { fmt.Print(1) } else { fmt.Print(0) } }
  fmt.Println() } }`,
    patterns: lines`
      (?i)^(get|post)$
      ^(?i:a)b(?i)c$
      (?i)^[a-c]+$
      (?i)^[^a-c]+$
      (?i)^kÖln$
      (?s)^a.b$
      (?m)^b$
      ^(?P<first>a)\w+\z
      \A[[:alnum:]]+\z
      ^[[:^alpha:]]+$
      ^[^[:space:][:digit:]]+$
      ^[[:punct:]]$
      ^\pL+$
      ^\p{Greek}+$
      ^\p{^L}+$
      ^\x{1F600}$
      ^\Qa.b\E$
      ^[]a]+$
      ^a\-b|a\_b|a\&b$
      ^{a}$
      ^\#[[:xdigit:]]{6}$
      ^\141+\z`,
  },
  java: {
    version: ['java', '--version'],
    run: ['java', 'Ask.java'],
    program: `import java.util.*; import java.util.regex.*;
class Ask { static String read(String s) throws Exception { return new String(Base64.getDecoder().decode(s), "UTF-8"); }
  public static void main(String[] args) throws Exception { for (String p : args[0].split(",")) {
    for (String t : args[1].split(",")) System.out.print(Pattern.compile(read(p)).matcher(read(t)).find() ? 1 : 0);
    System.out.println(); } } }`,
    patterns: lines`
      ^\p{Alnum}{1,10}$
      ^[\p{Alnum}\-_.]+$
      ^\P{Alnum}+$
      ^[^\p{Punct}]+$
      ^\p{IsLatin}+$
      ^[a-z&&[^a]]+$
      ^[a-c[0-9]]+$
      ^[^a-c[0-9]]+$
      ^a*+bc\d?+$
      ^(?>a|b)+c$
      ^a\Rb\Z
      ^[\w-.]+$
      (?x) ^ a \s b $ # spaced`,
  },
  python: {
    version: ['python3', '--version'],
    run: ['python3', 'ask.py'],
    program: `import base64, re, sys
patterns, texts = ([base64.b64decode(s).decode() for s in a.split(",")] for a in sys.argv[1:])
for p in patterns: print("".join(str(int(bool(re.search(p, t)))) for t in texts))`,
    patterns: lines`
      ^(?P<x>a)(?P=x)$
      \A\d{,2}\Z
      ^a(?#no comment)bc$
      (?i)^[A-C]{3}\d?$
      (?a)^\w+\Z
      ^\U0001F600$
      ^a\ b|^\!$
      ^[^]]+\Z`,
  },
  ruby: {
    version: ['ruby', '--version'],
    run: ['ruby', 'ask.rb'],
    program: `patterns, texts = ARGV.map { |a| a.split(",").map { |s| s.unpack1("m").force_encoding("UTF-8") } }
patterns.each { |p| puts texts.map { |t| Regexp.new(p).match?(t) ? 1 : 0 }.join }`,
    patterns: lines`
      \A[a-z]+\z
      (?-mix:\A\d+\z)
      (?i-mx:\Aabc\z)
      \A\#\h{6}\z
      \A(?'one'a)\k'one'\z
      \A\p{Latin}+\z`,
  },
};

const encode = (all: string[]) => all.map((text) => Buffer.from(text).toString('base64')).join();
const cwd = mkdtempSync(join(tmpdir(), 'patterns-'));
const output = ([command, ...args]: string[]) =>
  execFileSync(command!, args, { cwd, encoding: 'utf8' }).trim().split('\n');

const engines = Object.values(ENGINES).map(({ version, run, program, patterns }) => {
  writeFileSync(join(cwd, run.at(-1)!), program);
  const rows = output([...run, encode(patterns), encode(TEXTS)]);
  return { version: output(version)[0], matches: Object.fromEntries(patterns.map((it, index) => [it, rows[index]])) };
});
rmSync(cwd, { recursive: true });
writeFileSync(new URL('real-answers.json', import.meta.url), JSON.stringify({ texts: TEXTS, engines }, null, 2));
