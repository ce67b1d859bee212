// What the emitters of parsers and of unparsers share while they generate a program.
import type { Expression } from "../expressions/model.js";
import { Computed, fromByteOrderMark, FactoryCall } from "../regions/factory-calls.js";
import type * as contract from "../runtime/contract/index.js";
import { Code, join, js, literal, propertyKey } from "./code.js";
import { Definitions } from "./program.js";
import { member, plugIns, rt, typed } from "./references.js";

/** Supplies the settings of a factory call that depend on data. */
export interface SettingsHost {
  evaluate(expression: Expression): Code;
  /** A boolean. */
  readonly littleEndianMark: Code;
}

export class Unit extends Definitions {
  private readonly made = new Map<FactoryCall, Code>();

  /** An expression for what the factory call makes. Unless the factory call is constant, it may throw a fault. */
  factoryCall(factoryCall: FactoryCall, host: SettingsHost): Code {
    const known = this.made.get(factoryCall);
    if (known) return known;
    const keys: Code[] = [];
    const parameter = (index: number): Code => new Code(`key${index}`);
    const key = (code: Code): Code => parameter(keys.push(code) - 1);
    const setting = (value: unknown): Code => {
      if (value instanceof FactoryCall)
        return value.isConstant ? this.factoryCall(value, host) : key(this.factoryCall(value, host));
      if (value instanceof Computed) return key(host.evaluate(value.expression));
      return value === fromByteOrderMark ? key(host.littleEndianMark) : literal(value);
    };
    const defined = Object.entries(factoryCall.settings).filter(([, value]) => value !== undefined);
    const settings = defined.map(([name, value]) => js`${propertyKey(name)}: ${setting(value)}`);
    const make = js`${member<contract.Factories>(rt.factories, factoryCall.factory)}({ ${join(settings)} }, ${plugIns})`;
    if (factoryCall.isConstant) {
      const name = this.constant(factoryCall.factory, make);
      this.made.set(factoryCall, name);
      return name;
    }
    const parameters = join(keys.map((_, index) => parameter(index)));
    const memo = this.constant(factoryCall.factory, new rt.Memo(js`(${parameters}) => ${make}`));
    return typed<contract.Memo>(memo).get(join(keys));
  }

  /** The `evaluate` of one of `plugIns.functions`. */
  plugInFunction(name: string, namespace: string): Code {
    return this.constant(name, typed<contract.PlugInFunction>(rt.plugIn(plugIns.functions, name, namespace)).evaluate);
  }

  layer(name: string, namespace: string): Code {
    return this.constant(name, rt.plugIn(plugIns.layers, name, namespace));
  }
}
