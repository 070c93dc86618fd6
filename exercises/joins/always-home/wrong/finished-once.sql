-- This finds runners who finished at least one race. One unfinished race should cost them the badge.
SELECT name FROM runners WHERE runner_id IN (SELECT runner_id FROM results WHERE minutes IS NOT NULL);
