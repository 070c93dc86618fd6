SELECT name, details->>'$.taste' AS taste
FROM snacks
WHERE details->'$.grams' >= 90;
