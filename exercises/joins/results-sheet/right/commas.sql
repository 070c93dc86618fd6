SELECT ra.name, ru.name, re.minutes FROM races ra, runners ru, results re
WHERE re.race_id = ra.race_id AND re.runner_id = ru.runner_id AND ra.km >= 10 AND re.minutes > 0;
