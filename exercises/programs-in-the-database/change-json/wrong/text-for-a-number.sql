-- In quotes, 10 is stored as a text. The task asks for a number.
UPDATE snacks
SET details = JSON_SET(details, '$.offer', '10')
WHERE 'vegan' MEMBER OF (details->'$.tags');
