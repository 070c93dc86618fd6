SELECT race_id, runner_id,
  minutes - MIN(minutes) OVER (PARTITION BY race_id) AS behind
FROM results
WHERE minutes IS NOT NULL;
