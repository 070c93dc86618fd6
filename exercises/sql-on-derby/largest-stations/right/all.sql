SELECT name FROM stations WHERE docks >= ALL (SELECT docks FROM stations);
