SELECT race_id, name, minutes
FROM results
JOIN runners USING (runner_id);
