SELECT ru.name, COALESCE(SUM(ra.km), 0) AS total
FROM runners ru
LEFT JOIN results re ON re.runner_id = ru.runner_id AND re.minutes IS NOT NULL
LEFT JOIN races ra ON ra.race_id = re.race_id
GROUP BY ru.runner_id, ru.name
ORDER BY total DESC, ru.name;
