SELECT name, TIMESTAMPDIFF(DAY, arrived, adopted) FROM animals WHERE adopted <= arrived + INTERVAL {{weeks}} WEEK;
