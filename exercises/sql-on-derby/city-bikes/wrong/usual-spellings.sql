-- Other spellings are possible too, such as cItY. Convert the model with UPPER before you compare it.
SELECT id, model FROM bikes WHERE model LIKE '%City%' OR model LIKE '%CITY%' OR model LIKE '%city%';
