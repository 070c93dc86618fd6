-- A runner who did not finish has NULL for minutes. Leave those rows out.
SELECT races.name, runners.name, minutes FROM results JOIN runners USING (runner_id) JOIN races USING (race_id) WHERE km >= 10;
