import type { JsonSchema } from './document-types.ts';
import { type Fragment, html, prose } from './fragment.ts';
import { COMPONENTS } from './models.ts';

const FACTS = {
  minimum: 'at least',
  exclusiveMinimum: 'over',
  maximum: 'at most',
  exclusiveMaximum: 'under',
  multipleOf: 'a multiple of',
  minLength: 'min length',
  maxLength: 'max length',
  minItems: 'min items',
  maxItems: 'max items',
  pattern: 'pattern',
  default: 'default',
  examples: 'examples',
};

const listOf = (value: unknown): JsonSchema[] => (Array.isArray(value) ? value : []);

const joined = (parts: unknown[], between: string): Fragment =>
  html`${parts.map((part, at) => html`${at > 0 && between}${part}`)}`;

/** A schema's type in one line, with links to the models in it. */
function typeOf(schema: JsonSchema | boolean): Fragment {
  if (typeof schema === 'boolean') return schema ? html`any` : html`nothing`;
  if (typeof schema.$ref === 'string') {
    const name = schema.$ref.replace(COMPONENTS, '');
    return html`<a href="#model-${name}">${name}</a>`;
  }
  const choices = 'const' in schema ? [schema.const] : listOf(schema.enum);
  if (choices.length > 0)
    return joined(
      choices.map((one) => JSON.stringify(one)),
      ' | ',
    );
  const options = listOf(schema.anyOf ?? schema.oneOf);
  if (options.length > 0) return joined(options.map(typeOf), ' | ');
  if (schema.prefixItems) return html`[${joined(listOf(schema.prefixItems).map(typeOf), ', ')}]`;
  if (schema.items) return html`array of ${typeOf(schema.items as JsonSchema)}`;
  if (schema.additionalProperties && !schema.properties) {
    return html`map of ${typeOf(schema.additionalProperties as JsonSchema)}`;
  }
  if (schema.format === 'binary') return html`file`;
  const [base] = listOf(schema.allOf);
  if (!schema.type && base) return typeOf(base);
  const format = schema.format !== undefined && ` (${schema.format})`;
  return html`${joined([schema.type ?? 'any'].flat(), ' | ')}${format}`;
}

function factsOf(schema: JsonSchema): Fragment[] {
  const own = Object.entries(FACTS).flatMap(([keyword, label]) => {
    const value = schema[keyword];
    // The bounds of every integer, and the pattern behind a format, would only be noise.
    if (value === undefined || Math.abs(value as number) === Number.MAX_SAFE_INTEGER) return [];
    if (keyword === 'pattern' && schema.format) return [];
    const shown = keyword === 'pattern' ? value : JSON.stringify(value);
    return html`<span class="fact">${label} <code>${shown}</code></span> `;
  });
  return [...own, ...listOf(schema.allOf ?? schema.anyOf).flatMap(factsOf)];
}

export function fieldRow(
  name: string,
  schema: JsonSchema,
  flags: unknown[],
  note: unknown,
): Fragment {
  const shown = [...flags, schema.deprecated === true && 'deprecated'].filter(Boolean);
  return html`<li><code class="name">${name}</code> <span class="type">${typeOf(schema)}</span>
${shown.map((flag) => html`<span class="flag">${flag}</span> `)}${factsOf(schema)}${prose(note)}${fieldsOf(schema)}</li>`;
}

/** The fields of the objects in a schema. A model is only linked to, so recursion ends. */
export function fieldsOf(schema: JsonSchema): Fragment {
  const inner = [
    schema.items,
    schema.additionalProperties,
    schema.anyOf,
    schema.oneOf,
    schema.allOf,
  ]
    .flat()
    .filter((part) => typeof part === 'object' && part !== null) as JsonSchema[];
  const required = (schema.required ?? []) as string[];
  const rows = Object.entries((schema.properties ?? {}) as Record<string, JsonSchema>).map(
    ([name, field]) =>
      fieldRow(name, field, [required.includes(name) && 'required'], field.description),
  );
  return html`${rows.length > 0 && html`<ul class="fields">${rows}</ul>`}${inner.map(fieldsOf)}`;
}

export function summaryOf(schema: JsonSchema): Fragment {
  return html`<span class="type">${typeOf(schema)}</span> ${factsOf(schema)}`;
}
