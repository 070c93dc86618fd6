SELECT id, model FROM bikes WHERE UPPER(model) LIKE '%CITY%';
