SELECT name, TIMESTAMPDIFF(DAY, arrived, adopted) FROM animals WHERE adopted <= arrived + INTERVAL 5 WEEK;
