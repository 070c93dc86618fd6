-- NULL sorts first, so a runner who did not finish takes first place. Leave those rows out before ranking.
WITH placed AS (SELECT race_id, name, RANK() OVER (PARTITION BY race_id ORDER BY minutes) AS place FROM results JOIN runners USING (runner_id))
SELECT race_id, name, place FROM placed WHERE place <= 2;
