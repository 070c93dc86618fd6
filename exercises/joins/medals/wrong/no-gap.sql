-- After two winners the next runner is third, but DENSE_RANK makes them second. Use RANK.
WITH placed AS (SELECT race_id, name, DENSE_RANK() OVER (PARTITION BY race_id ORDER BY minutes) AS place
FROM results JOIN runners USING (runner_id) WHERE minutes IS NOT NULL)
SELECT race_id, name, place FROM placed WHERE place <= 2;
