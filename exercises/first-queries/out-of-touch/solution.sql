SELECT name
FROM carers
WHERE email IS NULL;
