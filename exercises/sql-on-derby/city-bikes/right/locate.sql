SELECT id, model FROM bikes WHERE LOCATE('CITY', UPPER(model)) > 0;
