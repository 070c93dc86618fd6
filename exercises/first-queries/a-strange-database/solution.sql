DESCRIBE supplies;
