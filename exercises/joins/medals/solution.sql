WITH placed AS (
  SELECT race_id, name,
    RANK() OVER (PARTITION BY race_id ORDER BY minutes) AS place
  FROM results
  JOIN runners USING (runner_id)
  WHERE minutes IS NOT NULL
)
SELECT race_id, name, place
FROM placed
WHERE place <= 2;
