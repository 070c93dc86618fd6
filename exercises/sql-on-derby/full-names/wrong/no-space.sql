-- || adds nothing between two texts. Add the space yourself.
SELECT id, first_name || last_name FROM riders;
