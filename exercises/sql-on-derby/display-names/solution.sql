SELECT id, COALESCE(nickname, first_name) FROM riders;
