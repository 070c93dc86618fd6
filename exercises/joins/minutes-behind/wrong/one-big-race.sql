-- This compares everyone with the best time in any race. Use PARTITION BY to keep the races apart.
SELECT race_id, runner_id, minutes - MIN(minutes) OVER () FROM results WHERE minutes IS NOT NULL;
