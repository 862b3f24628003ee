/** @param subject Names the text in the error about one that is not JSON. */
export function parseJson(text: string, subject: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new SyntaxError(`${subject} is not JSON: ${(cause as Error).message}`, { cause });
  }
}

/** A JSON document, with the URL that it came from after redirects. */
export async function fetchJson(
  url: string,
  signal: AbortSignal,
  language?: string,
): Promise<{ json: unknown; url: string }> {
  const headers = {
    Accept: 'application/schema+json, application/json;q=0.9, */*;q=0.1',
    ...(language && { 'Accept-Language': language }),
  };
  const response = await fetch(url, { signal, headers }).catch((cause: unknown) => {
    throw new Error(`${url} could not be fetched: ${(cause as Error).message}`, { cause });
  });
  if (!response.ok) throw new Error(`${url} answered with ${response.status} ${response.statusText}`.trim());
  return { json: parseJson(await response.text(), url), url: response.url || url };
}
