// The routes are described in /openapi.json. A call with a body is a POST. A failure has the HTTP status, or none if nothing answered.
export async function call(route, body, signal) {
  const response =
    await fetch(`api/${route}`, { signal, ...body && { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) } })
    .catch(problem => { throw problem.name === "AbortError" ? problem : new Error("The service does not answer. Is metagen serve still running?"); });
  if (response.ok) return response;
  const { error } = await response.json();
  throw Object.assign(new Error(error === "busy" ? "The service is busy. Try again in a moment." : error), { status: response.status });
}

export const api = async (route, body, signal) => (await call(route, body, signal)).json();

// A solution as the routes take it, and as it is stored.
export const playOf = solution => solution ? { seed: solution.seed, actions: solution.actions } : undefined;

export const pause = milliseconds => new Promise(resume => setTimeout(resume, milliseconds));
