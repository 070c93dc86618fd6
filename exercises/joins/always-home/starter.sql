SELECT name, minutes
FROM runners
JOIN results USING (runner_id);
