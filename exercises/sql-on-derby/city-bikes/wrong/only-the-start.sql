-- The word can be anywhere in the model. Put % before it too.
SELECT id, model FROM bikes WHERE UPPER(model) LIKE 'CITY%';
