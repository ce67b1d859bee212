// What the emitters of parsers and of unparsers share while they generate a program.
import type { Expression } from "../expressions/model.js";
import { Computed, fromByteOrderMark, Recipe } from "../regions/recipes.js";
import { Code, join, js, literal, propertyKey } from "./code.js";
import { Parts } from "./program.js";

/** Supplies the settings of a recipe that depend on data. */
export interface SettingsHost {
  evaluate(expression: Expression): Code;
  /** A boolean. */
  readonly littleEndianMark: Code;
}

export class Unit extends Parts {
  private readonly made = new Map<Recipe, Code>();

  /** An expression for what the recipe makes. Unless the recipe is constant, it may throw a fault. */
  recipe(recipe: Recipe, host: SettingsHost): Code {
    const known = this.made.get(recipe);
    if (known) return known;
    const keys: Code[] = [];
    const parameter = (index: number): Code => new Code(`key${index}`);
    const key = (code: Code): Code => parameter(keys.push(code) - 1);
    const setting = (value: unknown): Code => {
      if (value instanceof Recipe) return value.isConstant ? this.recipe(value, host) : key(this.recipe(value, host));
      if (value instanceof Computed) return key(host.evaluate(value.expression));
      return value === fromByteOrderMark ? key(host.littleEndianMark) : literal(value);
    };
    const defined = Object.entries(recipe.settings).filter(([, value]) => value !== undefined);
    const settings = defined.map(([name, value]) => js`${propertyKey(name)}: ${setting(value)}`);
    const make = js`rt.factories.${new Code(recipe.factory)}({ ${join(settings)} }, plugIns)`;
    if (recipe.isConstant) {
      const name = this.constants.get(recipe.factory, make);
      this.made.set(recipe, name);
      return name;
    }
    const parameters = join(keys.map((_, index) => parameter(index)));
    return js`${this.constants.get(recipe.factory, js`new rt.Memo((${parameters}) => ${make})`)}.get(${join(keys)})`;
  }

  /** The `evaluate` of one of `plugIns.functions`. */
  plugInFunction(name: string, namespace: string): Code {
    return this.constants.get(name, js`rt.plugIn(plugIns.functions, ${name}, ${namespace}).evaluate`);
  }

  layer(name: string, namespace: string): Code {
    return this.constants.get(name, js`rt.plugIn(plugIns.layers, ${name}, ${namespace})`);
  }
}
