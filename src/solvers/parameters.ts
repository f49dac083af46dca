import { InputError } from '../words/input-error.ts';
import type { MethodCard, Parameter, ParameterValues } from './method.ts';

/** What the value should have been, if it is not valid. */
export function parameterFault(parameter: Parameter, value: number | string): string | undefined {
  if (parameter.type === 'choice') {
    const choices = parameter.choices.map((choice) => choice.value);
    return choices.includes(String(value)) ? undefined : `one of ${choices.join(', ')}`;
  }
  if (typeof value !== 'number' || !Number.isFinite(value)) return 'a number';
  if (parameter.type === 'integer' && !Number.isInteger(value)) return 'a whole number';
  if (parameter.min !== undefined && value < parameter.min) return `at least ${parameter.min}`;
  if (parameter.max !== undefined && value > parameter.max) return `at most ${parameter.max}`;
  return undefined;
}

/** The method's parameters, checked, with initial values where none is given. */
export function validParameters(method: MethodCard, given: ParameterValues = {}): ParameterValues {
  const values: Record<string, number | string> = {};
  for (const parameter of method.parameters) {
    const value = given[parameter.key] ?? parameter.initial;
    if (value === undefined) continue;
    const fault = parameterFault(parameter, value);
    if (fault) throw new InputError(`${method.name}: "${parameter.label}" must be ${fault}; it is ${value}.`);
    values[parameter.key] = value;
  }
  return values;
}
