SELECT id, model FROM bikes WHERE LOWER(model) LIKE '%city%';
