import { api, playOf } from "./api.js";
import { storage } from "./storage.js";
import { digest, work } from "./work.js";

// A level's verdict, if that is about these rules and its present rows.
export const verdictOf = (level, rules) => level.verdict?.about === digest(rules.digest, level.rows) ? level.verdict : null;

// Asks the critic, and keeps a full answer with the level. A solution that no longer wins stays too, as the change may be taken back.
export async function critique(level, rules, { quick = false, signal } = {}) {
  const { rows } = level;
  const keep = (verdict, solution) => {
    if (quick || level.rows !== rows || !storage.find("level", level.id)) return;
    storage.save(level, { verdict: { about: digest(rules.digest, rows), ...verdict }, solution: playOf(solution) ?? level.solution });
  };
  try {
    const answer = await api("critiques", { game: rules.text, rows, solution: level.solution, quick }, signal);
    keep({ won: answer.critique.solvable, merit: answer.critique.merit, difficulty: answer.critique.difficulty }, answer.solution);
    return answer;
  } catch (problem) {
    if (problem.status === 400 || problem.status === 422) keep({ won: false, fault: problem.message });
    throw problem;
  }
}

// Checks each level of the open game that has no verdict under these rules.
export async function checkLevels(rules, signal) {
  for (const level of rules.painter ? work.levels : []) {
    if (verdictOf(level, rules)) continue;
    await critique(level, rules, { signal }).catch(problem => { if (!verdictOf(level, rules)) throw problem; });
  }
}
