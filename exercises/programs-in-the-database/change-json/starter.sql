SELECT name, details FROM snacks;
