import { isJsonObject } from '../../json.ts';
import { blockDocumentSorts, blockDocuments, blockTypes } from '../../store/entities/blocks.ts';
import type { Session } from '../../store/session.ts';
import type { Choice } from './fields.ts';
import type { Schema } from './schema.ts';

const MOST_CHOICES = 500;

/** The blocks that could fill this schema's fields, by the slug of their type. */
export async function savedBlocks(session: Session, { definitions, $defs }: Schema) {
  const slugs = [definitions, $defs]
    .flatMap((group) => (isJsonObject(group) ? Object.values(group) : []))
    .flatMap((one) => (isJsonObject(one) && one.block_type_slug ? `${one.block_type_slug}` : []));
  const choices = new Map<string, Choice[]>(slugs.map((slug) => [slug, []]));
  if (slugs.length === 0) return choices;
  for (const { id: block_type_id, slug } of await session.list(blockTypes, { slug: slugs })) {
    const ofType = await session.list(
      blockDocuments,
      { block_type_id, is_anonymous: false },
      { order: blockDocumentSorts.NAME_ASC, limit: MOST_CHOICES },
    );
    choices.set(
      slug,
      ofType.map(({ id, name }) => ({
        label: `${slug}/${name}`,
        value: { $ref: { block_document_id: id } },
      })),
    );
  }
  return choices;
}
