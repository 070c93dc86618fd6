-- The first name is never NULL, so the nickname is never reached. Change the order of the arguments.
SELECT id, COALESCE(first_name, nickname) FROM riders;
