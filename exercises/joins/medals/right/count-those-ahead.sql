SELECT r.race_id, name, 1 + COUNT(ahead.runner_id)
FROM results r JOIN runners USING (runner_id)
LEFT JOIN results ahead ON ahead.race_id = r.race_id AND ahead.minutes < r.minutes
WHERE r.minutes IS NOT NULL
GROUP BY r.race_id, r.runner_id, name HAVING COUNT(ahead.runner_id) < 2;
