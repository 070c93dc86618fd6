SELECT CONCAT('[', name, ']') AS name, CONCAT('[', town, ']') AS town
FROM incoming;
