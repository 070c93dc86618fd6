-- Other spellings are possible too. Convert the model with UPPER before you compare it.
SELECT id, model FROM bikes WHERE model LIKE '%City%' OR model LIKE '%CITY%';
