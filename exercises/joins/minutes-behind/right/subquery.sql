SELECT race_id, runner_id, minutes - (SELECT MIN(minutes) FROM results WHERE race_id = r.race_id) FROM results r WHERE minutes > 0;
