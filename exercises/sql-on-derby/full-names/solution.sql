SELECT id, first_name || ' ' || last_name FROM riders;
