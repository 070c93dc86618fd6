UPDATE snacks
SET details = JSON_SET(details, '$.offer', 10)
WHERE 'vegan' MEMBER OF (details->'$.tags');
