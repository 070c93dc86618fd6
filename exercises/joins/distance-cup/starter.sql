SELECT ru.name, SUM(ra.km) AS total
FROM runners ru
JOIN results re ON re.runner_id = ru.runner_id
JOIN races ra ON ra.race_id = re.race_id
GROUP BY ru.runner_id, ru.name;
