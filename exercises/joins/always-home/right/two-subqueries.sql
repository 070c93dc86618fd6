SELECT name FROM runners
WHERE runner_id IN (SELECT runner_id FROM results) AND runner_id NOT IN (SELECT runner_id FROM results WHERE minutes IS NULL);
