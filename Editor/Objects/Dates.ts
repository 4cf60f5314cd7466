/** Reads an ISO 8601 date, also with a space for its `T`. Any other form would be a guess. */
export function ParseDate(text: string): Date | undefined {
  const [, day, time] = /^((?:[+-]\d\d)?\d{4}-\d\d-\d\d)(?:[T ](.+))?$/.exec(text) ?? [];
  // Some browsers take 31 February for 3 March.
  if (!day || !new Date(day).toJSON()?.startsWith(day)) return undefined;
  const date = new Date(time ? `${day}T${time}` : day);
  return isNaN(+date) ? undefined : date;
}
