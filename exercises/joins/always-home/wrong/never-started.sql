-- A runner who never started has never given up, but does not earn the badge.
SELECT name FROM runners WHERE runner_id NOT IN (SELECT runner_id FROM results WHERE minutes IS NULL);
