SELECT name FROM stations WHERE docks = (SELECT MAX(docks) FROM stations);
