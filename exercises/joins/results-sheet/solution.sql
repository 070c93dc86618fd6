SELECT races.name, runners.name, minutes
FROM results
JOIN runners USING (runner_id)
JOIN races USING (race_id)
WHERE km >= 10 AND minutes IS NOT NULL;
