import { type Facts, type Finding, repeats, kindOf, namesOf, repeatsOf, sourcesOf } from './rule';

export function* mangledPayload(facts: Facts): Iterable<Finding> {
  for (const group of repeats(facts.events('mangled'), ({ writer, fields }) => `${kindOf(writer)} ${fields.name}`)) {
    const [{ writer, fields, time }] = group;
    const count = repeatsOf(facts, group);
    const isError = fields.type === 'Error';
    yield {
      kind: 'mangled-payload',
      severity: 'warning',
      process: writer,
      time,
      count,
      summary: `${namesOf(group.map((event) => event.writer))} sent ${fields.name} with ${isError ? 'an' : 'a'} ${fields.type} at ${fields.path}${count > 1 ? `, ${count} times` : ''}. The channel is JSON, so it arrives ${isError ? 'without its message and stack' : 'empty'}.`,
      advice: "Turn it into plain objects and arrays before sending, or fork with serialization: 'advanced'.",
      evidence: sourcesOf(group),
    };
  }
}
