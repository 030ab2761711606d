import { figures } from "./cards.js";
import { critique } from "./checks.js";
import { byId, counted, element } from "./dom.js";

// The critic's account of the level being edited: a quick one at once, and then the full one.
function say(state, className, textContent) {
  Object.assign(byId("winnable"), { className, textContent }).dataset.state = state;
}

function show({ critique: { solvable, verdict, merit, difficulty, faults }, account, solution }, isFinal) {
  if (solvable) say("yes", "good", `Winnable, in ${counted(solution.actions.length, "tick")}.`);
  else if (verdict === "unwinnable") say("no", "error", "Not winnable: the rules leave no way.");
  else if (isFinal) say("no", "error", "Not winnable, as far as the solver can tell.");
  else say("testing", "warning", "No win found yet. Looking harder…");
  byId("account").classList.remove("stale");
  byId("figures").textContent = solvable ? `${isFinal ? "The critic gives it" : "At a glance,"} ${figures({ merit, difficulty })}.` : "";
  byId("findings").replaceChildren(
    ...(solvable ? faults : faults.filter(fault => fault.kind === "idea-missing")).map(fault => element("li", { className: "warning" }, fault.text)),
    ...account.map(sentence => element("li", {}, sentence)));
}

// Calls `onAnswer` with each account. Rejects with an AbortError if a later edit overtakes it.
export async function judge(level, rules, signal, onAnswer) {
  say("testing", "hint", "Testing…");
  byId("account").classList.add("stale");
  try {
    for (const quick of [true, false]) {
      const answer = await critique(level, rules, { quick, signal });
      signal.throwIfAborted();
      show(answer, !quick);
      onAnswer(answer, quick);
    }
  } catch (problem) {
    if (signal.aborted) throw signal.reason;
    say("broken", "error", problem.message);
    [byId("figures"), byId("findings")].forEach(part => part.replaceChildren());
    onAnswer(null, true);
  }
}
