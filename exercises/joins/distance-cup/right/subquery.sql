SELECT name, IFNULL((SELECT SUM(km) FROM results JOIN races USING (race_id) WHERE runner_id = r.runner_id AND minutes > 0), 0)
FROM runners r ORDER BY 2 DESC, 1;
