import jsonPointer from 'json-pointer';
import type { OutputFormat, Outputs, OutputUnit, SubschemaUnit } from 'schema-form/validator';

export interface UnitRow {
  valid: boolean;
  depth: number;
  instanceLocation: string;
  schemaPath: string;
  text: string;
  /** The field that it is about: for a missing property, that property. */
  field: string;
}

type AnyUnit = Partial<OutputUnit> | SubschemaUnit;

/** The units of an output in any format, in the order in which it has them. */
export function outputUnits(output: Outputs[OutputFormat]): UnitRow[] {
  return rowsOf(output, 0);
}

function rowsOf(unit: AnyUnit, depth: number): UnitRow[] {
  const { children, schemaPath, text, missing } = read(unit);
  const { valid = false, instanceLocation } = unit;
  if (instanceLocation === undefined) return children.flatMap((child) => rowsOf(child, depth));
  const name = Array.isArray(missing) ? jsonPointer.compile([String(missing[0])]) : '';
  const row = { valid, depth, instanceLocation, schemaPath, text, field: instanceLocation + name };
  return [row, ...children.flatMap((child) => rowsOf(child, depth + 1))];
}

function read(unit: AnyUnit): { children: AnyUnit[]; schemaPath: string; text: string; missing: unknown } {
  if ('dialect' in unit) {
    return {
      children: unit.details ?? [],
      schemaPath: unit.evaluationPath,
      text: unit.errors ? Object.values(unit.errors).join('; ') : (JSON.stringify(unit.annotations) ?? ''),
      missing: Object.values(unit.params ?? {}).find(({ missing }) => missing)?.missing,
    };
  }
  return {
    children: [...(unit.errors ?? []), ...(unit.annotations ?? [])],
    schemaPath: unit.keywordLocation ?? '',
    text: unit.error ?? JSON.stringify(unit.annotation) ?? '',
    missing: unit.params?.missing,
  };
}
