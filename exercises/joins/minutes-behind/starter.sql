SELECT race_id, runner_id, minutes
FROM results
WHERE minutes IS NOT NULL;
