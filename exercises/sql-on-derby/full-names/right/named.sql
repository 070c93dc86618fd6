SELECT r.first_name || (' ' || r.last_name) AS full_name, r.id FROM riders r;
