-- -> gives JSON, with quotes around a text. Use ->> for plain text.
SELECT name, details->'$.taste' AS taste
FROM snacks
WHERE details->'$.grams' >= 90;
