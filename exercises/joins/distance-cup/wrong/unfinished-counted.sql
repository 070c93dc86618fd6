-- A race that the runner did not finish must not count. Test minutes in the first ON.
SELECT ru.name, COALESCE(SUM(ra.km), 0) AS total FROM runners ru
LEFT JOIN results re ON re.runner_id = ru.runner_id LEFT JOIN races ra ON ra.race_id = re.race_id
GROUP BY ru.runner_id, ru.name ORDER BY total DESC, ru.name;
