-- JSON_INSERT keeps an offer that is already there.
UPDATE snacks
SET details = JSON_INSERT(details, '$.offer', 10)
WHERE 'vegan' MEMBER OF (details->'$.tags');
