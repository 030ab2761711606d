// The routes are described in /openapi.json. A call with a body is a POST.
export async function api(route, body, signal) {
  const response = await fetch(`api/${route}`, body && { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body), signal })
    .catch(problem => { throw problem.name === "AbortError" ? problem : new Error("The service does not answer. Is metagen serve still running?"); });
  const answer = await response.json();
  if (!response.ok) throw new Error(answer.error === "busy" ? "The service is busy. Try again in a moment." : answer.error);
  return answer;
}
