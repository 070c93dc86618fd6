SELECT id, CASE WHEN nickname IS NULL THEN first_name ELSE nickname END FROM riders;
