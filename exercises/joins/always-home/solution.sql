SELECT name
FROM runners
JOIN results USING (runner_id)
GROUP BY runner_id, name
HAVING COUNT(minutes) = COUNT(*);
