UPDATE snacks SET details = JSON_MERGE_PATCH(details, '{"offer": 10}')
WHERE JSON_CONTAINS(details, '"vegan"', '$.tags');
